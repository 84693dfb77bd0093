import type { Ball } from '../arithmetic/ball.js';
import type { Control } from '../support/control.js';

export const FORMATS = ['text', 'latex', 'gp', 'mathematica', 'maple', 'form', 'sympy', 'sage'] as const;
export type Format = (typeof FORMATS)[number];

export const inEveryFormat = <Value>(make: (format: Format) => Value): Record<Format, Value> =>
  Object.fromEntries(FORMATS.map((format) => [format, make(format)])) as Record<Format, Value>;

/** Kinds of generator, from the narrowest. Each is the name of the first basis that has it, but for `other`. */
export const GENERATOR_KINDS = ['pi', 'zeta', 'polylog', 'mzv', 'double', 'alternating', 'other'] as const;
export type GeneratorKind = (typeof GENERATOR_KINDS)[number];

/** What the form of a number tells about the basis that it needs. */
export interface Profile {
  readonly weight: number;
  /** It is a combination of sums at roots of unity of this order: 1 without signs, 2 with them. Absent if unknown. */
  readonly level?: number;
  /** Those sums have at most this depth. */
  readonly depth: number;
  /** It is the imaginary part of such a combination, as π is of log(-1), and not the real part. */
  readonly isOdd?: boolean;
}

/** All that the engine knows of one kind of constant. Constants are real, and plain JSON. */
export interface Descriptor<Kind> {
  /** Its spelling in each format. That in `text` reads back as the same constant, and is its key. */
  readonly spell: Readonly<Record<Format, (constant: Kind) => string>>;
  /** In LaTeX, the series that defines it, if that is worth showing. */
  series(constant: Kind): string | undefined;
  /** Orders the constants of this kind. It is 0 only for equal ones. */
  compare(a: Kind, b: Kind): number;
  /** Undefined for a constant that has no weight. */
  profile(constant: Kind): Profile | undefined;
  /** The bits in its arguments, by which it may be that much smaller or nearer to another. */
  argumentBits?(constant: Kind): number;
  generatorKind(constant: Kind): GeneratorKind;
  /**
   * The values, with accuracy ≥ bits however tiny they are; or, for a constant that `mayVanish`, a ball round zero with
   * a radius below 2^-bits. They come together so that they can share work.
   */
  evaluate(constants: readonly Kind[], bits: number, control: Control): Ball[];
}

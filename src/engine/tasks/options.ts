// Options carry the names of the CLI's flags, in camelCase. Apart from `ControlOptions` they are plain JSON.

import { FORMATS, type Format } from '../constants/descriptor.js';
import type { LIMITS } from '../support/limits.js';
import type { OptionSpec, OptionSpecs } from './option-spec.js';

export const BASIS_NAMES = [
  'auto',
  'zeta',
  'polylog',
  'mzv',
  'alternating',
  'double',
  'level4',
  'level3',
  'level6',
] as const;
export const TABLE_FORMATS = ['jsonl', 'csv', ...FORMATS] as const;
export const ORDERS = ['descending', 'ascending'] as const;
export const EVEN_STYLES = ['zeta', 'pi'] as const;
export const FAMILIES = ['mzv', 'alternating'] as const;
export const TABLE_FAMILIES = [...FAMILIES, 'level3', 'level4', 'level6'] as const;

export type BasisName = (typeof BASIS_NAMES)[number];
export type TableFormat = (typeof TABLE_FORMATS)[number];
export type Order = (typeof ORDERS)[number];
export type EvenStyle = (typeof EVEN_STYLES)[number];
export type Family = (typeof FAMILIES)[number];
export type TableFamily = (typeof TABLE_FAMILIES)[number];

export interface ReadOptions {
  /** `ascending` reads indices innermost first, as Sage and HyperInt write them. */
  order?: Order;
}

export interface EvaluateOptions extends ReadOptions {
  /** Significant digits; 50 by default. */
  digits?: number;
}

export type VerifyOptions = EvaluateOptions;

export interface RelateOptions extends ReadOptions {
  /** Digits to start from. The search raises them by itself. */
  digits?: number;
  maxDigits?: number;
  /** The search ends `excluded` once no relation of this Euclidean norm or less can exist: 1e30 or "1e400". */
  maxNorm?: number | string | bigint;
}

export interface RelateAllOptions extends RelateOptions {
  /** Find a reduced basis of all the relations, and bound any further one. */
  all?: boolean;
}

export interface MinpolyOptions extends RelateOptions {
  /** The highest degree to try. */
  degree?: number;
}

export interface IdentifyOptions extends ReadOptions {
  /** Of a decimal, the significant digits to trust. Of an exact number, the most that the search may see. */
  digits?: number;
  /** Constants to try beside ours: a list, or one text with semicolons between them. */
  with?: string | readonly (string | bigint)[];
  format?: Format;
}

export interface ProvingOptions {
  /** Prove what is found, where that is within reach. */
  prove?: boolean;
  /** Prove it, and put the certificate in the result. */
  certificate?: boolean;
}

export interface ReduceOptions extends RelateOptions, ProvingOptions {
  basis?: BasisName;
  /** Generators to add to the basis: a list, or one text with semicolons between them. */
  with?: string | readonly (string | bigint)[];
  /** The basis outright, given like `with`. A term may have a name for answers to use: "C81 = 116.69…". */
  terms?: string | readonly (string | bigint)[];
  /** For an input with no weight of its own, such as a decimal: the one weight to try, or the highest. */
  weight?: number;
  maxWeight?: number;
  format?: Format;
  /** Print powers of π² as one even zeta (the default), or as powers of `pi`. */
  even?: EvenStyle;
}

/** Which sums a table or a build holds. `weight` or `maxWeight` is required. */
export interface Selection {
  /** `alternating`, the default, is every choice of signs, the all-positive one included. A level has a row for each part. */
  family?: TableFamily;
  weight?: number;
  maxWeight?: number;
  depth?: number;
  minDepth?: number;
  maxDepth?: number;
  maxEntry?: number;
  selfDual?: boolean;
  basis?: BasisName;
}

export interface TabulateOptions extends Selection, Pick<ProvingOptions, 'prove'> {
  /** Threads to compute in; one for each core by default. */
  threads?: number;
  /** Write powers of π² as one even zeta (the default), or as powers of `pi`. */
  even?: EvenStyle;
}

export const count = (help: string, limit?: keyof typeof LIMITS, least = 1): OptionSpec => ({
  type: 'count',
  least,
  limit,
  help,
});

export const choice = (noun: string, choices: readonly string[], help: string): OptionSpec => ({
  type: 'choice',
  noun,
  choices,
  help,
});

export const TIMEOUT: OptionSpec = { type: 'seconds', help: 'give up after this long' };
export const ORDER: OptionSpec = choice('order', ORDERS, 'ascending reads indices innermost first, as in Sage');
export const BASIS: OptionSpec = choice('name', BASIS_NAMES, 'the basis (default: auto)');
export const EVEN: OptionSpec = choice(
  'style',
  EVEN_STYLES,
  'write powers of pi^2 as one even zeta (default) or as pi',
);

export const PROVING: OptionSpecs<ProvingOptions> = {
  prove: { type: 'switch', help: 'prove what is found, by exact algebra' },
  certificate: { type: 'output', help: 'write the proofs to this file, for an independent checker' },
};

export const SELECTION_OPTIONS: OptionSpecs<Selection> = {
  family: choice(
    'family',
    TABLE_FAMILIES,
    'alternating (default) has all signs, mzv none, and levelN Nth roots of unity',
  ),
  weight: count('sums of this weight', 'weight', 0),
  maxWeight: count('sums up to this weight', 'weight', 0),
  depth: count('only this depth', 'weight'),
  minDepth: count('only depths from this', 'weight'),
  maxDepth: count('only depths up to this', 'weight'),
  maxEntry: count('only entries up to this size', 'weight'),
  selfDual: { type: 'switch', help: 'only self-dual sums' },
  basis: BASIS,
};

export const TABULATE_OPTIONS: OptionSpecs<TabulateOptions & { timeout?: number }> = {
  ...SELECTION_OPTIONS,
  threads: count('threads to compute in (default: one for each core)'),
  even: EVEN,
  prove: PROVING.prove,
  timeout: TIMEOUT,
};

import { type Static, Type } from 'typebox';
import type { Format } from '../../src/engine/constants/descriptor.js';
import { Exact, Failure, MapOf, Texts } from './common.js';
import { order } from './job-request.js';
import { Terms } from './results.js';

export const PreviewRequest = Exact({
  input: Type.String({ description: 'An expression, or "A = B"' }),
  order,
  measured: Type.Optional(
    Type.Boolean({ description: 'Read it as `identify` does: rounded, and perhaps with an error' }),
  ),
});
export type PreviewRequest = Static<typeof PreviewRequest>;

export const Reading = Exact({
  text: Type.String(),
  latex: Type.String(),
  isEquation: Type.Boolean(),
  series: Type.Optional(Type.String({ description: 'The defining series of a single sum, in LaTeX' })),
  index: Type.Optional(Type.Array(Type.Integer(), { description: 'When the input is one Euler sum' })),
  isTabulable: Type.Optional(Type.Literal(true, { description: 'It is one sum of a kind that tables hold' })),
  notes: Texts,
});
export type Reading = Static<typeof Reading>;

/** Half-typed input is the usual case here, so a fault is an answer and not a refusal. */
export const Preview = Type.Union([Reading, Exact({ error: Failure })]);
export type Preview = Static<typeof Preview>;

export const RenderRequest = Exact({
  terms: Terms,
  input: Type.Optional(Type.String({ description: 'The left side, in the text format' })),
  sums: Type.Optional(Type.Array(Terms, { description: 'Further sums of terms, such as those of relations' })),
});
export type RenderRequest = Static<typeof RenderRequest>;

const ByFormat = Type.Unsafe<Record<Format, string>>(MapOf(Type.String(), 'By the name of the format'));

export const Groups = Type.Array(
  Exact({
    latex: Type.String({ description: 'A product of irreducibles' }),
    generators: Texts,
    cofactors: MapOf(Type.String(), 'The LaTeX of what it multiplies in each `monomial` that has it, by its text'),
  }),
  { description: 'The monomials that have irreducible factors, grouped by those, from the deepest' },
);
export type Groups = Static<typeof Groups>;

export const Rendering = Exact({
  formula: ByFormat,
  input: Type.Optional(ByFormat),
  sums: Type.Optional(Type.Array(ByFormat)),
  latex: MapOf(Type.String(), 'The LaTeX of each `monomial` alone, by its text'),
  factors: MapOf(Type.String(), 'The same, in brackets where a coefficient before it would need them'),
  groups: Groups,
});
export type Rendering = Static<typeof Rendering>;

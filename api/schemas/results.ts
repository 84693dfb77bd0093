// The results of the engine's tasks, which src/engine/tasks/results.ts explains field by field.

import { type TSchema, Type } from 'typebox';
import { BASIS_NAMES, FAMILIES } from '../../src/engine/tasks/options.js';
import type { TaskResult as AnyResult, TaskKind } from '../../src/engine/tasks/registry.js';
import { FORMULA_CLASSES } from '../../src/engine/tasks/results.js';
import { Count, Exact, MapOf, Texts } from './common.js';

export const Terms = Type.Array(
  Exact({ coefficient: Type.String({ pattern: '^-?\\d+(/\\d+)?$' }), monomial: Type.String() }),
);
export const SearchStatus = Type.Enum(['found', 'excluded', 'inconclusive']);
export const Standing = Type.Enum(['proved', 'conjectured']);
export const Parameters = MapOf(Type.Integer());
export const ParameterRange = Exact({ from: Type.Integer(), to: Type.Integer() });

const PaperMatches = Type.Array(Exact({ equation: Type.String(), parameters: Parameters, standing: Standing }));

const search = {
  status: SearchStatus,
  digits: Count,
  checkedDigits: Type.Optional(Count),
  bound: Type.Optional(Type.String()),
  reason: Type.Optional(Type.String()),
  notes: Texts,
};

const relation = {
  relation: Type.Optional(Texts),
  candidate: Type.Optional(Exact({ relation: Texts, digitsNeeded: Count })),
};

const certificate = Type.Optional(Type.String());

const Candidates = Type.Array(
  Exact({
    formula: Type.String(),
    latex: Type.String(),
    terms: Terms,
    chance: Type.Number(),
    digitsNeeded: Count,
    agreeingDigits: Type.Optional(Count),
    polynomial: Type.Optional(Type.String()),
  }),
);

const reduction = {
  input: Type.String(),
  value: Type.String(),
  imaginary: Type.Optional(Type.String()),
  basis: Type.String(),
  formula: Type.Optional(Type.String()),
  terms: Type.Optional(Terms),
  class: Type.Optional(Type.Enum(FORMULA_CLASSES)),
  candidate: Type.Optional(Exact({ formula: Type.String(), terms: Terms, digitsNeeded: Count })),
  tried: Type.Optional(Texts),
  nextBasis: Type.Optional(Type.Enum(BASIS_NAMES)),
  paper: Type.Optional(PaperMatches),
  proved: Type.Optional(Type.Boolean()),
  certificate,
  ...search,
};

export const part = Type.Optional(Type.Enum(['re', 'im']));

export const TableRow = Exact(
  {
    ...reduction,
    index: Type.Array(Type.Integer()),
    level: Type.Optional(Count),
    roots: Type.Optional(Type.Array(Count)),
    part,
    weight: Count,
    depth: Count,
    basisId: Type.String(),
  },
  'TableRow',
);

const EntryCheck = Exact({
  equation: Type.String(),
  status: Type.Enum(['holds', 'refuted', 'fails']),
  ranges: MapOf(ParameterRange),
  instances: Count,
  exact: Type.Boolean(),
  provedInstances: Type.Optional(Count),
  counterexample: Type.Optional(
    Exact({ parameters: Parameters, left: Type.String(), right: Type.String(), difference: Type.String() }),
  ),
});

const Verdict = Type.Enum(['holds', 'fails']);

const ProvedTable = Exact({
  family: Type.Enum(FAMILIES),
  weight: Count,
  lyndonWords: Count,
  generators: Count,
  relations: Count,
  prime: Count,
});

const RESULTS = {
  eval: Exact(
    {
      input: Type.String(),
      digits: Count,
      value: Type.String(),
      imaginary: Type.Optional(Type.String()),
      radius: Type.String(),
      notes: Texts,
    },
    'eval',
  ),
  reduce: Exact({ ...reduction, candidates: Type.Optional(Candidates) }, 'reduce'),
  identify: Exact(
    { input: Type.String(), formula: Type.Optional(Type.String()), candidates: Candidates, ...search },
    'identify',
  ),
  relate: Exact(
    {
      inputs: Texts,
      relations: Type.Optional(Type.Array(Texts)),
      complete: Type.Optional(Type.Boolean()),
      ...relation,
      ...search,
    },
    'relate',
  ),
  minpoly: Exact({ input: Type.String(), polynomial: Type.Optional(Type.String()), ...relation, ...search }, 'minpoly'),
  verify: Exact(
    {
      input: Type.String(),
      status: Type.Enum(['holds', 'fails', 'inconclusive']),
      digits: Count,
      difference: Type.String(),
      imaginary: Type.Optional(Type.String()),
      notes: Texts,
    },
    'verify',
  ),
  prove: Exact(
    {
      input: Type.String(),
      status: Type.Enum(['proved', 'fails', 'unproved']),
      reason: Type.Optional(Type.String()),
      difference: Type.Optional(Type.String()),
      proof: Type.Optional(Exact({ tables: Type.Array(ProvedTable) })),
      certificate,
      notes: Texts,
    },
    'prove',
  ),
  compendium: Exact(
    { status: Verdict, digits: Count, entries: Type.Array(EntryCheck), certificate, notes: Type.Optional(Texts) },
    'compendium',
  ),
  census: Exact(
    {
      name: Type.String(),
      status: Type.Enum(['agrees', 'differs']),
      claim: Type.String(),
      range: Type.String(),
      total: Count,
      hits: Texts,
      details: Type.Array(Exact({ sum: Type.String(), formula: Type.Optional(Type.String()), paper: PaperMatches })),
      byWeight: Type.Array(Exact({ weight: Count, total: Count, hits: Count })),
      bound: Type.Optional(Type.String()),
      notes: Texts,
    },
    'census',
  ),
  depth: Exact(
    {
      input: Type.String(),
      weight: Count,
      depth: Count,
      family: Type.Enum(FAMILIES),
      leastDepth: Count,
      formula: Type.String(),
      terms: Terms,
      notes: Texts,
    },
    'depth',
  ),
} satisfies Record<TaskKind, TSchema>;

/** The result of a job, whose `kind` says which one it is. */
export const TaskResult = Type.Unsafe<AnyResult>(Type.Union(Object.values(RESULTS)));

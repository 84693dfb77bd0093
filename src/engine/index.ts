// The public interface. Everything here is kept in every later release.

import type { ControlOptions } from './support/control.js';
import { task as censusTask } from './tasks/census/census.js';
import { task as depthTask } from './tasks/depth/least-depth.js';
import { task as evaluateTask } from './tasks/evaluate.js';
import { task as identifyTask } from './tasks/identify/identify.js';
import { task as minpolyTask } from './tasks/minpoly/minpoly.js';
import { checkOptions } from './tasks/option-spec.js';
import type {
  EvaluateOptions,
  IdentifyOptions,
  MinpolyOptions,
  ReduceOptions,
  RelateAllOptions,
  VerifyOptions,
} from './tasks/options.js';
import { task as compendiumTask } from './tasks/paper/check.js';
import type {
  CensusOptions,
  CensusResult,
  CompendiumOptions,
  CompendiumResult,
  DepthOptions,
  DepthResult,
} from './tasks/paper/types.js';
import { type ProveOptions, type ProveResult, task as proveTask } from './tasks/prove/prove.js';
import { task as reduceTask } from './tasks/reduce/reduce.js';
import { TASKS } from './tasks/registry.js';
import { task as relateTask } from './tasks/relate.js';
import { perform } from './tasks/requests.js';
import type {
  Discriminated,
  EvaluateResult,
  IdentifyResult,
  MinpolyResult,
  ReduceResult,
  RelateResult,
  VerifyResult,
} from './tasks/results.js';
import { task as verifyTask } from './tasks/verify.js';

export type { PaperMatch } from './compendium/catalogue/identity.js';
export type { Format } from './constants/descriptor.js';
export { folderStore } from './proofs/folder-store.js';
export type { CheckpointStore } from './support/checkpoint/checkpoint.js';
export type { ControlOptions, Progress, ProofStore } from './support/control.js';
export { CancelledError, InputError, type InputErrorCode, LimitError, TimeoutError } from './support/errors.js';
export { listCensuses } from './tasks/census/census.js';
export type {
  BasisName,
  EvaluateOptions,
  EvenStyle,
  Family,
  IdentifyOptions,
  MinpolyOptions,
  Order,
  ReadOptions,
  ReduceOptions,
  RelateAllOptions,
  RelateOptions,
  Selection,
  TableFamily,
  TabulateOptions,
  VerifyOptions,
} from './tasks/options.js';
export { listCompendium, showInstance } from './tasks/paper/show.js';
export type * from './tasks/paper/types.js';
export type { ProvedTable, ProveOptions, ProveResult } from './tasks/prove/prove.js';
export type {
  Discriminated,
  EvaluateResult,
  FormulaClass,
  IdentifyCandidate,
  IdentifyResult,
  MinpolyResult,
  ReduceResult,
  RelateResult,
  ResultTerm,
  TableRow,
  VerifyResult,
} from './tasks/results.js';
export { tabulate } from './tasks/table/tabulate.js';

/** Text in the notation, or a whole number. */
export type Input = string | bigint;

const textOf = (input: Input): string => (typeof input === 'bigint' ? String(input) : input);

/** The value of an expression to `digits` significant digits, correctly rounded; an exact tie rounds away from zero. */
export const evaluate = (input: Input, options: EvaluateOptions & ControlOptions = {}): EvaluateResult =>
  perform('eval', evaluateTask, textOf(input), options);

/** Finds the exact reduction of a sum or a number, or says why there is none. */
export const reduce = (input: Input, options: ReduceOptions & ControlOptions = {}): Discriminated<ReduceResult> =>
  perform('reduce', reduceTask, textOf(input), options);

/** `reduce` with fixed options, for many inputs. With the option `terms`, they share the search among the terms. */
export function createReducer(
  options: ReduceOptions & ControlOptions = {},
): (input: Input) => Discriminated<ReduceResult> {
  checkOptions(options, TASKS.reduce.options);
  const [fixed, task] = [{ ...options }, reduceTask.forMany!(options)];
  return (input) => perform('reduce', task, textOf(input), fixed);
}

/** Names a decimal: formulas that fit it, best first, each with the chance that a random decimal would fit as well. */
export const identify = (input: Input, options: IdentifyOptions & ControlOptions = {}): IdentifyResult =>
  perform('identify', identifyTask, textOf(input), options);

/** Finds integers, not all zero, that combine the inputs to zero, or bounds the norm of any such relation. */
export const relate = (
  inputs: readonly Input[],
  options: RelateAllOptions & ControlOptions = {},
): Discriminated<RelateResult> => perform('relate', relateTask, inputs?.map?.(textOf) ?? inputs, options);

/** Finds the irreducible integer polynomial, of degree up to `degree`, that has the input as a root. */
export const minpoly = (input: Input, options: MinpolyOptions & ControlOptions = {}): Discriminated<MinpolyResult> =>
  perform('minpoly', minpolyTask, textOf(input), options);

/** Checks "A = B" numerically. That it holds is evidence; that it fails is certain. */
export const verify = (equation: string, options: VerifyOptions & ControlOptions = {}): VerifyResult =>
  perform('verify', verifyTask, equation, options);

/** Proves "A = B" by exact algebra, or shows that it fails, or says why it can do neither. */
export const prove = (equation: string, options: ProveOptions & ControlOptions = {}): ProveResult =>
  perform('prove', proveTask, equation, options);

/** Checks one identity of the paper, or all, over a range of parameters. Agreement in digits is not a proof. */
export const checkCompendium = (options: CompendiumOptions & ControlOptions = {}): CompendiumResult =>
  perform('compendium', compendiumTask, undefined, options);

/** Reruns one of the paper's searches, or tests one of its remarks on depth. */
export const census = (name: string, options: CensusOptions & ControlOptions = {}): CensusResult =>
  perform('census', censusTask, name, options);

/** The least depth in which a sum can be written, with products allowed, and a formula that attains it. */
export const leastDepth = (input: string, options: DepthOptions & ControlOptions = {}): DepthResult =>
  perform('depth', depthTask, input, options);

// Every task that can be a command and a job. The CLI, the HTTP schemas, the workers and the dashboard's types follow
// from this list. It loads a task's code only on demand, so that a command starts quickly however many there are.

import { FORMATS } from '../constants/descriptor.js';
import type { ControlOptions } from '../support/control.js';
import type { OptionSpecs } from './option-spec.js';
import {
  BASIS,
  choice,
  count,
  EVEN,
  type EvaluateOptions,
  FAMILIES,
  type IdentifyOptions,
  type MinpolyOptions,
  ORDER,
  PROVING,
  type ReduceOptions,
  type RelateAllOptions,
  type RelateOptions,
  TIMEOUT,
} from './options.js';
import type { CensusOptions, CompendiumOptions, DepthOptions } from './paper/types.js';
import type { ProveOptions } from './prove/prove.js';
import type { ReduceResult } from './results.js';
import type { SUBJECT_FIELDS, Task, TaskEntry } from './task.js';

type Specs<Options> = OptionSpecs<Options & Pick<ControlOptions, 'timeout'>>;

const PROOF_WEIGHT = count('prove no table above this weight', 'weight');

const EVALUATION: Specs<EvaluateOptions> = {
  digits: count('significant digits (default: 50)', 'digits'),
  order: ORDER,
  timeout: TIMEOUT,
};

const SEARCH: Specs<RelateOptions> = {
  digits: count('digits to start from; the search raises them by itself', 'digits'),
  maxDigits: count('stop at this many digits (default: 100000)', 'digits'),
  maxNorm: { type: 'norm', help: 'stop once no relation up to this norm can exist, such as 1e30' },
  order: ORDER,
  timeout: TIMEOUT,
};

export const TASKS = {
  eval: {
    takes: 'expression',
    options: EVALUATION,
    command: {
      argument: '[expression]',
      summary: 'print a value, correct in every digit',
      examples: ['"z(5,3)" --digits 1000', '"sum(H(n)/(n^3*2^n))"', '--file sums.txt --json'],
    },
    load: () => import('./evaluate.js'),
  },
  reduce: {
    takes: 'expression',
    searches: true,
    options: {
      basis: BASIS,
      with: { type: 'list', help: 'generators to add to the basis: "z(6,2); z(8,2)"' },
      terms: { type: 'list', help: 'the basis outright: "pi^4; ln2*z(3); C = 1.2345…", or @FILE with one term a line' },
      weight: count('for a decimal: the weight to try', 'weight', 0),
      maxWeight: count('for a decimal: try every weight up to this, and their mixtures', 'weight', 0),
      format: choice('format', FORMATS, 'how to write the formula (default: text)'),
      even: EVEN,
      ...PROVING,
      ...SEARCH,
    } satisfies Specs<ReduceOptions>,
    command: {
      argument: '[expression]',
      summary: 'find the closed form of a sum or a decimal',
      examples: [
        '"z(2,1,-2,-2)"',
        '"sum((-1)^n*H(n)/n^3)" --format latex',
        '"z({4,1,1}_2)" --basis zeta --with "z(6,2); z(8,2)" --even pi',
        '4.5998737432723373139430157102999635867926915456545893 --max-weight 4',
        '--file results.txt --terms @basis.txt',
      ],
    },
    load: () => import('./reduce/reduce.js'),
  },
  identify: {
    takes: 'expression',
    searches: true,
    options: {
      digits: count('trust only this many significant digits', 'digits'),
      with: { type: 'list', help: 'further constants to try: "log(11); Cl(2,pi/4); 3.6256099082219083"' },
      format: choice('format', FORMATS, 'how to write the formulas (default: text)'),
      order: ORDER,
      timeout: TIMEOUT,
    } satisfies Specs<IdentifyOptions>,
    command: {
      argument: '[decimal]',
      summary: 'name a decimal: likely formulas, each with its chance of being a coincidence',
      examples: [
        '0.582240526465013',
        '"1.16624361612(4)"',
        '1.16624361612398 --digits 12',
        '0.77043176 --with "Cl(2,pi/4)"',
      ],
    },
    load: () => import('./identify/identify.js'),
  },
  relate: {
    takes: 'expressions',
    searches: true,
    options: {
      all: { type: 'switch', help: 'find a basis of all the relations, and bound any further one' },
      ...SEARCH,
    } satisfies Specs<RelateAllOptions>,
    command: {
      argument: '[numbers...]',
      summary: 'find an integer relation among numbers',
      examples: [
        '"z(-1,2)" "ln2*pi^2" "z(3)"',
        'ln2 "log(3)" "log(6)" "log(12)" --all',
        '--file numbers.txt --max-norm 1e12',
      ],
    },
    load: () => import('./relate.js'),
  },
  minpoly: {
    takes: 'expression',
    searches: true,
    options: {
      degree: count('the highest degree to try (default: 16)', 'relationSize'),
      ...SEARCH,
    } satisfies Specs<MinpolyOptions>,
    command: {
      argument: '[number]',
      summary: 'find the minimal polynomial of a number',
      examples: ['"sqrt(2)+sqrt(3)"', '"3^(1/5)-2^(1/6)" --degree 30'],
    },
    load: () => import('./minpoly/minpoly.js'),
  },
  verify: {
    takes: 'equation',
    options: EVALUATION,
    command: {
      argument: '[equation]',
      summary: 'check an identity numerically',
      examples: ['"z({3,1}_3) = 2*pi^12/14!"', '--file identities.txt --digits 500'],
    },
    load: () => import('./verify.js'),
  },
  prove: {
    takes: 'equation',
    options: {
      certificate: PROVING.certificate,
      maxWeight: PROOF_WEIGHT,
      order: ORDER,
      timeout: TIMEOUT,
    } satisfies Specs<ProveOptions>,
    command: {
      argument: '[equation]',
      summary: 'prove an identity by exact algebra',
      examples: ['"z(-2,1) = z(3)/8"', '"sum(H(n)^2/n^2) = 17*pi^4/360" --certificate proof.txt'],
    },
    load: () => import('./prove/prove.js'),
  },
  compendium: {
    takes: 'nothing',
    options: {
      equation: { type: 'text', help: 'its number in the paper' },
      parameters: { type: 'parameters', help: 'values such as n=3; in a check, also ranges such as n=1..4' },
      digits: count('significant digits of a check (default: 300)', 'digits'),
      ...PROVING,
      maxWeight: PROOF_WEIGHT,
      timeout: TIMEOUT,
    } satisfies Specs<CompendiumOptions>,
    load: () => import('./paper/check.js'),
  },
  census: {
    takes: 'name',
    searches: true,
    options: {
      weight: count('cover this weight only', 'weight', 0),
      maxWeight: count('cover the weights up to this', 'weight', 0),
      digits: count('for a search: digits to start from', 'digits'),
      maxNorm: { type: 'norm', help: 'for a search: exclude each miss up to this norm, such as 1e30' },
      timeout: TIMEOUT,
    } satisfies Specs<CensusOptions>,
    load: () => import('./census/census.js'),
  },
  depth: {
    takes: 'expression',
    searches: true,
    options: {
      family: choice('family', FAMILIES, 'the sums to write it in (default: its own family)'),
      order: ORDER,
      timeout: TIMEOUT,
    } satisfies Specs<DepthOptions>,
    command: {
      argument: '[sum]',
      summary: 'find the least depth in which a sum can be written',
      examples: ['"z(4,2)"', '"z(4,4,2,2)"', '"z(-1,-1,1,1,1)"'],
    },
    load: () => import('./depth/least-depth.js'),
  },
} as const satisfies Record<string, TaskEntry>;

export type TaskKind = keyof typeof TASKS;

export const TASK_KINDS = Object.keys(TASKS) as TaskKind[];

export const entryOf = (kind: TaskKind): TaskEntry => TASKS[kind];

type TaskOf<Kind extends TaskKind> = Awaited<ReturnType<(typeof TASKS)[Kind]['load']>>['task'];

type RequestOf<Kind extends TaskKind> =
  TaskOf<Kind> extends Task<infer Subject, infer Options, infer _Result>
    ? Record<NonNullable<(typeof SUBJECT_FIELDS)[(typeof TASKS)[Kind]['takes']]>, Subject> & Options
    : never;

export type ResultOf<Kind extends TaskKind> = ReturnType<TaskOf<Kind>['run']>;

/** A task as plain JSON, for callers that hold it before they run it, as a job does. */
export type TaskRequest = {
  [Kind in TaskKind]: { kind: Kind } & RequestOf<Kind> & Pick<ControlOptions, 'timeout'>;
}[TaskKind];

/** A stored row can answer a reduction. */
export type TaskResult = ResultOf<TaskKind> | ReduceResult;

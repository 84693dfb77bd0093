// The six searches of Section 4. Each sum is evaluated and searched on its own, with no knowledge of the paper's formulas.

import { matchFamilies } from '../../compendium/recognise.js';
import { LimitError } from '../../support/errors.js';
import { isAlternating, type SumIndex, weightOf } from '../../words/signed-index.js';
import { sumName } from '../depth/least-depth.js';
import type { ReduceOptions } from '../options.js';
import { reduceWith } from '../reduce/reduce.js';
import { type EulerSelection, selectSums } from '../table/selection.js';
import { type Census, type CensusFindings, compareWithPaper, type Hit } from './definition.js';

interface Target {
  hit: string;
  basis(weight: number): ReduceOptions;
  /** Many digits above the norm of any hit. */
  maxNorm: string;
  /** Enough for that norm, so that a miss is evaluated only once. */
  digits?: number;
}

const POLYLOGS: Target = {
  hit: 'reduces to zetas and polylogarithms',
  basis: () => ({ basis: 'polylog' }),
  maxNorm: '1e15',
  digits: 320,
};
const ZETAS: Target = { hit: 'reduces to zetas', basis: () => ({ basis: 'zeta' }), maxNorm: '1e30' };
const PI_POWER: Target = {
  hit: 'is a rational multiple of a power of π',
  basis: (weight) => ({ terms: `pi^${weight}`, even: 'pi' }),
  maxNorm: '1e100',
  digits: 240,
};

interface SearchCensus extends Pick<Census, 'name' | 'title' | 'claim' | 'population'> {
  weights: readonly [from: number, to: number];
  selection: EulerSelection;
  only?(index: SumIndex): boolean;
  target: Target;
  /** The equations that, the paper says, give every hit. */
  equations: readonly string[];
}

function run(
  { target, equations }: SearchCensus,
  ...[sums, options, control]: Parameters<Census['run']>
): CensusFindings {
  const { digits = target.digits, maxNorm = target.maxNorm, signal } = options;
  const hits: Hit[] = [];
  let bound: bigint | undefined;
  for (const [done, index] of sums.entries()) {
    const onProgress = (): void => control.report({ stage: 'searching', done, total: sums.length });
    onProgress();
    const result = reduceWith(sumName(index), {
      ...target.basis(weightOf(index)),
      digits,
      maxNorm,
      signal,
      onProgress,
      journal: control.journal,
    });
    control.check();
    if (result.status === 'inconclusive') throw new LimitError(`${result.input} was not settled: ${result.reason}`);
    if (result.status === 'found') hits.push({ index, formula: result.formula });
    else if (bound === undefined || BigInt(result.bound) < bound) bound = BigInt(result.bound);
  }

  const isExpected = (index: SumIndex): boolean => {
    const { matches, closedForm } = matchFamilies(index);
    return closedForm !== undefined && matches.some(({ equation }) => equations.includes(equation));
  };
  const hitSums = hits.map(({ index }) => index);
  const { agrees, notes } = compareWithPaper(sums, hitSums, isExpected);
  if (bound === undefined) return { hits, agrees, notes };
  const exclusion = `No miss has a relation with a Euclidean norm up to ${maxNorm}.`;
  return { hits, agrees, bound: String(bound), notes: [...notes, exclusion] };
}

function censusOf(search: SearchCensus): Census {
  const { name, title, claim, population, weights, selection, only = () => true, target } = search;
  return {
    name,
    title,
    claim,
    population,
    hit: target.hit,
    maxWeight: weights[1],
    weightLimit: weights[1],
    isSearch: true,
    sums: (weight) => (weight < weights[0] ? [] : [...selectSums({ ...selection, weight })].filter(only)),
    run: (...given) => run(search, ...given),
  };
}

const UNIT_EQUATIONS = ['13', '14', '16', '65', '66', '67', '68'];
const ZETA_EQUATIONS = ['10', '18', '63'];

const SEARCHES: readonly SearchCensus[] = [
  {
    name: 'unit-depth-7',
    title: 'Unit exponents at depth 7',
    claim: '11 of the 64 reduce to polylogarithms: equations 13, 14, 16, 65, 66 and 67, and five instances of 68.',
    population: 'convergent sums of depth 7 with entries ±1',
    weights: [7, 7],
    selection: { depth: 7 },
    target: POLYLOGS,
    equations: UNIT_EQUATIONS,
  },
  {
    name: 'deep-weight-7',
    title: 'Deep alternating sums of weight 7',
    claim: 'The 11 with unit exponents, five instances of equation 24 and the case m = 1 of 28 are all that reduce.',
    population: 'sums of depth 5 or more with at least one bar',
    weights: [7, 7],
    selection: { minDepth: 5 },
    only: isAlternating,
    target: POLYLOGS,
    equations: [...UNIT_EQUATIONS, '24', '28'],
  },
  {
    name: 'self-dual-pi',
    title: 'Self-dual sums that are multiples of a power of π',
    claim: '25 of the 2,046 are rational multiples of powers of π², and equation 18 gives them all.',
    population: 'self-dual sums of up to 10 atoms from (2), (2,1), (3) and (3,1)',
    weights: [2, 40],
    // In a self-dual sum, two ones in a row go with an entry above 3.
    selection: { selfDual: true, maxEntry: 3 },
    only: (index) => index.filter((entry) => entry > 1).length <= 10,
    target: PI_POWER,
    equations: ['18'],
  },
  {
    name: 'weight-10-depth-5',
    title: 'Non-alternating sums of weight 10 and depth 5',
    claim: 'Equations 10, 18 and 63 give all that reduce to zetas.',
    population: 'non-alternating sums of depth 5',
    weights: [10, 10],
    selection: { family: 'mzv', depth: 5 },
    target: ZETAS,
    equations: ZETA_EQUATIONS,
  },
  {
    name: 'self-dual-12',
    title: 'Self-dual sums of weight 12',
    claim: 'Equations 10, 18 and 63 give all that reduce to zetas.',
    population: 'self-dual sums',
    weights: [12, 12],
    selection: { selfDual: true },
    target: ZETAS,
    equations: ZETA_EQUATIONS,
  },
  {
    name: 'self-dual-small',
    title: 'Self-dual sums with entries up to 3',
    claim: 'Equations 10, 18 and 63 give all that reduce to zetas at weights 8 to 16.',
    population: 'self-dual sums with entries up to 3',
    weights: [8, 16],
    selection: { selfDual: true, maxEntry: 3 },
    target: ZETAS,
    equations: ZETA_EQUATIONS,
  },
];

export const SEARCH_CENSUSES: readonly Census[] = SEARCHES.map(censusOf);

import { describe, expect, it } from 'vitest';
import { PI } from '../../../src/engine/constants/constant.js';
import { Formula } from '../../../src/engine/constants/formula.js';
import { CancelledError, reduce } from '../../../src/engine/index.js';
import { reduceWith as reduceBySearch } from '../../../src/engine/tasks/reduce/reduce.js';
import { findTool } from '../../support/external-tools.js';
import { expanded, PAPER_RESULTS } from '../../support/formulas.js';
import { seededRandom } from '../../support/random.js';
import { expectReductionsToHoldInGp } from '../../support/reductions.js';

/** 17/4·ζ(4) and ζ(3) + ζ(2) - 2, from gp. */
const AU_YEUNG = '4.5998737432723373139430157102999635867926915456545893576526489156375126187946176';
const MIXED = '0.84699097000782072187215332815747517998393619354729731952782978471184567618951396';

function expectFormula(input: string, options: object, formula: string) {
  const result = reduce(input, options);
  expect(result.status).toBe('found');
  expect(expanded(result.formula)).toEqual(expanded(formula));
  expect(result.checkedDigits).toBeGreaterThanOrEqual(30);
  return result;
}

describe('reduce', () => {
  it.each(PAPER_RESULTS)('finds equation $equation by search alone', ({ left, right, options }) => {
    expect(expanded(reduceBySearch(left, options).formula)).toEqual(expanded(right));
  });

  it('gives the whole result', () => {
    expect(reduce('z(2,1,-2,-2)')).toMatchObject({
      input: 'z(2,1,-2,-2)',
      status: 'found',
      basis: 'zeta',
      class: 'zeta',
      formula: '39/128*z(3)*z(4) - 193/64*z(2)*z(5) + 593/128*z(7)',
      terms: [
        { coefficient: '39/128', monomial: 'z(3)*z(4)' },
        { coefficient: '-193/64', monomial: 'z(2)*z(5)' },
        { coefficient: '593/128', monomial: 'z(7)' },
      ],
      paper: [{ equation: '69' }],
    });
  });

  it.each([
    ['z({3,1}_10)', '2*pi^40/42!', 'pi', 'pi'],
    ['z(-1)', '-ln2', 'polylog', 'polylog'],
    ['Li(2,1/2)', 'pi^2/12 - ln2^2/2', 'polylog', 'polylog'],
    ['z(6,2)', '2*z(3)*z(5) - 2/5*z(5,3) - 42/125*z(2)^4', 'mzv', 'irreducible'],
    ['sum((-1)^n*H(n)/n^5)', 'z(-5,1) - 31/32*z(6)', 'alternating', 'irreducible'],
    ['sum(H(n)/(n+2)^2)', 'z(3) + z(2) - 2', 'zeta', 'zeta'],
    ['sum(H(n)/(n^3*2^n))', 'Li(4,1/2) + z(4)/8 - ln2*z(3)/8 + ln2^4/24', 'polylog', 'polylog'],
    ['z(2,1) - z(3)', '0', 'pi', 'pi'],
    ['z(3) - z(3)', '0', 'pi', 'pi'],
    ['3/4', '3/4', 'pi', 'pi'],
    ['pi^3', 'pi^3', 'pi', 'pi'],
    ['z(6)/pi^2', 'pi^4/945', 'pi', 'pi'],
  ])('picks the narrowest basis for %s', (input, formula, basis, kind) => {
    expect(expectFormula(input, {}, formula)).toMatchObject({ basis, class: kind });
  });

  it('says in words when the polylogarithms do not suffice', () => {
    expect(reduce('z(-4,2)').notes.join()).toMatch(/beyond the polylogarithms: z\(-5,1\)/);
  });

  it('prints powers of pi on request', () => {
    expect(reduce('z(4,2)', { even: 'pi' }).formula).toBe('z(3)^2 - 4/2835*pi^6');
  });

  it('reads indices in ascending order', () => {
    expect(expectFormula('z(2,3)', { order: 'ascending' }, '3*z(2)*z(3) - 11/2*z(5)').input).toBe('z(3,2)');
  });

  it.each([
    ['z(2,1) + z(3)/10^300', '(1 + 1/10^300)*z(3)'],
    ['z(2,1) - z(3) + z(3)/10^300', 'z(3)/10^300'],
    ['z({2}_100) + z(200)', 'pi^200/201! + z(200)'],
  ])('does not lose the tiny term of %s', (input, formula) => {
    expectFormula(input, {}, formula);
  });

  // z(-3,1), as gp's lindep gives it.
  const BAR_THREE_ONE = '(2*Li(4,1/2) - 15/8*z(4) + 7/4*ln2*z(3) - 1/2*ln2^2*z(2) + 1/12*ln2^4)';
  it.each([
    ['z(-3,1)^4', {}, `${BAR_THREE_ONE}^4`],
    ['z(-3,1)^5', { basis: 'alternating' }, `${BAR_THREE_ONE}^5`],
    ['z(5,3)*z(-3,1)*z(2,1)', {}, `z(5,3)*${BAR_THREE_ONE}*z(3)`],
    ['pi*z(2,1)', {}, 'pi*z(3)'],
    ['z(-3,1)^2*(5*z(6,2) + 2*z(5,3))', { basis: 'polylog' }, `${BAR_THREE_ONE}^2*(10*z(3)*z(5) - 42/25*z(2)^4)`],
    ['10^40*z(2,1) + z(-2,1)/7^50', { basis: 'zeta' }, '(10^40 + 1/8/7^50)*z(3)'],
  ])('reduces %s factor by factor', (input, options, formula) => {
    expectFormula(input, options, formula);
  });

  it('uses a closed form only beyond the reach of a quick search, and checks it', () => {
    expect(expectFormula('z({3,1}_25)', {}, '2*pi^100/102!').basis).toBe('closed-form');
    const wrong = () => ({ matches: [], closedForm: () => Formula.constant(PI, 60) });
    expect(reduceBySearch('z({2}_30)', {}, wrong)).toMatchObject({ basis: 'pi', formula: reduce('z({2}_30)').formula });
  });

  describe.skipIf(!findTool('gp'))('a seeded sample, with no flags', () => {
    const random = seededRandom(1996);
    it.each([
      ['alternating', [2, 3, 4, 5, 6, 7, 8, 8, 9].map((weight) => random.sumIndex(weight, true))],
      ['non-alternating', [5, 8, 11, 12, 13, 14, 15, 16, 17].map((weight) => random.sumIndex(weight, false))],
      [
        'shallow',
        [
          [-13, 1],
          [11, -9],
          [23, 7],
          [-20, -11],
          [11, 7, 3],
          [2, 9, 8],
          [2, ...Array(20).fill(1), 2, 1],
        ],
      ],
    ])('of %s sums holds in gp', (_, indices) => expectReductionsToHoldInGp(indices));
  });
});

describe('reduce, when nothing is found', () => {
  it.each([
    ['z(5,3)', { basis: 'zeta' }, 10n ** 30n],
    ['z(-5,1)', { basis: 'polylog', maxNorm: '1e50' }, 10n ** 50n],
    ['catalan', { basis: 'alternating' }, 10n ** 30n],
    ['z(2,1)', { weight: 4 }, 10n ** 30n],
  ])('excludes %s with %o', (input, options, norm) => {
    const result = reduce(input, options);
    expect(result).toMatchObject({ status: 'excluded', reason: expect.stringMatching(/No relation with the/) });
    expect(result.formula).toBeUndefined();
    expect(BigInt(result.bound!)).toBeGreaterThan(norm);
  });

  it('bounds no higher than the true relation when the digits run out', () => {
    const { terms } = reduce('z(-1,2,-1,1,-2,1)');
    // No entry of the relation is smaller than the numerator that comes from it.
    const largestEntry = Math.max(...terms!.map(({ coefficient }) => Math.abs(Number.parseInt(coefficient, 10))));
    const result = reduce('z(-1,2,-1,1,-2,1)', { basis: 'alternating', maxDigits: 120 });
    expect(result).toMatchObject({ status: 'inconclusive', reason: expect.stringMatching(/limit on digits/) });
    expect(Number(result.bound)).toBeLessThan(largestEntry);
  });

  it('ends inconclusive when the time runs out', () => {
    const result = reduce('z(-2,2,-1,1,-3,1,2)', { timeout: 0.05 });
    expect(result).toMatchObject({ status: 'inconclusive', reason: expect.stringMatching(/time ran out/) });
  });

  it('reports progress, and stops when cancelled', () => {
    const stop = new AbortController();
    const onProgress = ({ basis }) => basis === 'alternating' && stop.abort();
    expect(() => reduce('z(-1,2,-1,1,-3,1)', { signal: stop.signal, onProgress })).toThrow(CancelledError);
  });
});

describe("reduce, in the user's terms", () => {
  it('keeps terms as they were given', () => {
    expect(reduce('z(2) + log(3)/2 + 1', { terms: ['pi^2', 'log(9) + 4'] }).formula).toBe(
      '1/6*pi^2 + 1/4*(log(9) + 4)',
    );
  });

  it('drops a dependent term and names it', () => {
    const { notes } = expectFormula('z(2,2)', { terms: 'z(2)^2; z(4)' }, '3/4*z(4)');
    expect(notes).toContain('The basis is dependent, so z(2)^2 was dropped.');
  });

  it('drops its own generator in favour of an added one', () => {
    const result = expectFormula('z(5,3)', { basis: 'mzv', with: 'z(6,2)' }, '5*z(3)*z(5) - 5/2*z(6,2) - 21/25*z(2)^4');
    expect(result.notes.join()).toMatch(/z\(5,3\) was dropped/);
  });

  it.each([
    [{ terms: 'z(3); z(1)' }, /Item 2 of the option terms.*diverge/],
    [{ terms: 'z(3)', basis: 'zeta' }, /option basis has no use/],
    [{ with: 'sqrt(2)' }, /Item 1 of the option with/],
    [{ basis: 'zetas' }, /one of auto, zeta/],
    [{ maxNorm: 'big' }, /maxNorm must be a number/],
    [{ digits: 100_001 }, /100,000 digits/],
  ])('refuses %o', (options, message) => {
    expect(() => reduce('z(3)', options)).toThrow(message);
  });
});

describe('reduce, of a decimal', () => {
  it('finds it at a given weight, or among mixed weights', () => {
    expectFormula(AU_YEUNG, { weight: 4 }, '17/4*z(4)');
    expectFormula(MIXED, { maxWeight: 3 }, 'z(3) + z(2) - 2');
  });

  it('shows only a candidate when the digits are too few to check it, however many are asked for', () => {
    const result = reduce(AU_YEUNG.slice(0, 31), { maxWeight: 4, digits: 200 });
    expect(result).toMatchObject({ status: 'inconclusive', candidate: { formula: '17/4*z(4)' } });
    expect(result.formula).toBeUndefined();
    expect(reduce(AU_YEUNG.slice(0, result.candidate!.digitsNeeded + 1), { maxWeight: 4 }).status).toBe('found');
  });

  it('invents nothing for random digits', () => {
    const random = seededRandom(7);
    for (const digits of [12, 20, 30, 45, 80]) {
      const decimal = `0.${String(random.bits(400)).slice(0, digits)}`;
      const { status, candidate } = reduce(decimal, { maxWeight: 5 });
      expect({ status, candidate }).toEqual({ status: 'inconclusive', candidate: undefined });
    }
  });

  it('asks for a weight where a basis is named', () => {
    expect(() => reduce(AU_YEUNG, { basis: 'mzv' })).toThrow(/no weight of its own/);
  });
});

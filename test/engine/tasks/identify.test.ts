// Decimals are from PARI/GP.
import { describe, expect, it } from 'vitest';
import { evaluateExpression } from '../../../src/engine/evaluation/evaluate-expression.js';
import { readExpression } from '../../../src/engine/expansion/read.js';
import { evaluate, identify, reduce, TimeoutError, verify } from '../../../src/engine/index.js';
import { printExpression } from '../../../src/engine/notation/print.js';
import { rootNear } from '../../../src/engine/tasks/identify/radicals.js';
import { sumOf } from '../../../src/engine/tasks/identify/spelling.js';
import { decimalOf, hasValueOf, isRankedFirst, randomDecimals, seededFormulas } from './identify-samples.js';

const ZETA3 = '1.2020569031595942853997381615114499907649862923404988817922715553';
const GAMMA_QUARTER = '3.62560990822190831193068515586767200299516768288006546743338';

const best = (...args: Parameters<typeof identify>) => identify(...args).candidates[0];

describe('identify', () => {
  it.each([
    ['3.14', 'pi'],
    ['0.333', '1/3'],
    ['0.3010299957', 'ln2/log(10)'],
    ['1.644934', 'pi^2/6'],
    ['3.14285714', '22/7'],
    ['0.582240526465013', 'pi^2/12 - ln2^2/2'],
    ['1.166243616123275', '4*catalan/pi'],
    ['2.7689167860487', 'pi*log(1 + sqrt(2))'],
    ['0.537213193608040201', '7*z(3)/8 - pi^2*ln2/12 + ln2^3/6'],
    ['3.424820495222276', '2^(1/3)*e'],
    ['0.947225825099', 'pi/sqrt(11)'],
    ['0.207879576351', 'exp(-pi/2)'],
    ['0.581976706869', '1/(e - 1)'],
    ['2.564949357', 'log(13)'],
    ['1.84775906502', 'sqrt(2 + sqrt(2))'],
    ['3.14159265359e-9', 'pi/1000000000'],
  ])('names %s as a candidate, which reads back in each of its forms', (decimal, formula) => {
    const { status, candidates } = identify(decimal);
    expect([status, candidates[0]?.formula]).toEqual(['inconclusive', formula]);
    const { latex, terms } = candidates[0]!;
    const fromTerms = terms.map(({ coefficient, monomial }) => `(${coefficient})*${monomial}`).join(' + ');
    expect([hasValueOf(latex, formula), hasValueOf(fromTerms, formula)]).toEqual([true, true]);
  });

  it('ranks seeded formulas first', () => {
    expect(seededFormulas(6).filter((sample) => !isRankedFirst(sample))).toEqual([]);
  });

  it('gives random digits no name', () => {
    for (const decimal of randomDecimals(2, 8, 16))
      expect(identify(decimal)).toMatchObject({ status: 'inconclusive', candidates: [] });
  });

  it('finds a formula only on 30 digits that the search did not see', () => {
    const { status, formula, digits, checkedDigits } = identify(ZETA3);
    expect([status, formula]).toEqual(['found', 'z(3)']);
    expect(checkedDigits).toBeGreaterThanOrEqual(30);
    expect(digits + checkedDigits!).toBeLessThanOrEqual(65);
    expect(identify(ZETA3.slice(0, 33)).status).toBe('inconclusive');
  });

  it.each(['7*z(3)/4 - pi^2*ln2/4', 'sqrt(2*pi)', '(3 + sqrt(13))/2'])(
    'finds %s on the digits that it asks for',
    (formula) => {
      const { digitsNeeded } = best(decimalOf(formula, 16))!;
      expect(hasValueOf(identify(decimalOf(formula, digitsNeeded)).formula, formula)).toBe(true);
    },
  );

  it('finds six terms in a whole basis', () => {
    const formula = '3*z(5) - 2*z(2)*z(3) + z(4)*ln2 - Li(5,1/2) + ln2^5/60 + z(2)*ln2^3/3';
    const result = identify('-0.416748806490445596186629024035476843999882914258289883726191407878779664356');
    expect(hasValueOf(result.formula, formula)).toBe(true);
  });

  it('does not find what the last digits refute, and says how many agree', () => {
    const result = identify(`${ZETA3.slice(0, -2)}99`);
    expect(result).toMatchObject({ status: 'inconclusive', candidates: [{ formula: 'z(3)', agreeingDigits: 63 }] });
    expect(identify(`${ZETA3.slice(0, -2)}99`, { digits: 63 }).status).toBe('found');
    expect(identify(`${ZETA3.slice(0, -9)}999999999`).candidates).toEqual([]);
  });

  it('is not fooled by an exact number that only begins like a constant', () => {
    expect(identify('pi + 10^-400')).toMatchObject({ status: 'inconclusive', candidates: [] });
    expect(identify('sum(1/n^2)', { digits: 12 })).toMatchObject({ status: 'found', formula: 'pi^2/6' });
  });

  it('widens the chance for each way of being less exact', () => {
    const chances = ['1.6449340668482', '1.6449340668482(5)', '1.6449340668512', '1.6449340668 ± 1e-8'].map(
      (decimal) => {
        expect(best(decimal)?.formula).toBe('pi^2/6');
        return best(decimal)!.chance;
      },
    );
    for (const at of [1, 2, 3]) expect(chances[at]).toBeGreaterThan(5 * chances[at - 1]!);
  });

  it.each([
    '1.644934…',
    '1.6449340668',
    '164.49340668e-2',
    '1.644934067123456`8',
    '1.64493407(2)',
    '16.4493407(2)e-1',
    '1.64493407 +/- 2e-8',
    '(1.6449340668481438, 1.8e-10)',
    '1.6449340668391412',
    '1.644934066848226406065691662661',
  ])('reads %s as people mean it', (decimal) => {
    expect(best(decimal)?.formula).toBe('pi^2/6');
  });

  it('takes no decimal as exact', () => {
    for (const decimal of ['0.5', '1.2e1', '0.000']) expect(identify(decimal).status).toBe('inconclusive');
  });

  it('says what a decimal that is too short to name would be, if it were exact', () => {
    const hints = ['0.5', '-0.125', '0.75', '0.437', '0.50(4)'].map(
      (x) => /exact, it is (.*)\./.exec(identify(x).reason!)?.[1],
    );
    expect(hints).toEqual(['1/2', '-1/8', '3/4', undefined, undefined]);
  });

  it('tries the constants that it is given, typed ones too', () => {
    expect(best('1.2006099652873548', { with: 'Cl(2,pi/4)' })?.formula).toBe('3*Cl(2,pi/4)/2 - pi*ln2/8');
    const lemniscate = best('2.62205755429211981046483958989', { with: '3.6256099082219083' })!;
    expect(evaluate(lemniscate.formula, { digits: 12 }).value).toBe('2.62205755429');
    expect(
      identify('2.62205755429211981046483958989111941368275495143162316281682', { with: GAMMA_QUARTER }).status,
    ).toBe('found');
  });

  it('keeps the meaning of a given constant that has fractions inside', () => {
    expect(hasValueOf(best('0.2597992648073376', { with: '2/(7/sin(2))' })?.formula, '2*sin(2)/7')).toBe(true);
  });

  it('writes the formulas in the format', () => {
    expect(identify(ZETA3, { format: 'mathematica' })).toMatchObject({
      formula: 'Zeta[3]',
      candidates: [{ latex: '\\zeta(3)' }],
    });
  });

  it('refuses what it cannot name, and ends when the time does', () => {
    expect(() => identify('1.5 + 2.5*i')).toThrow(/not real/);
    expect(() => identify('1.23456', { with: 'pi; 0' })).toThrow(/Item 2 of the option with/);
    expect(identify('0.7318406259371048', { timeout: 0.001 }).reason).toMatch(/^The time ran out/);
    // The bound rests on the number alone, so it does not hang on how far the searches came.
    const { bound } = identify('0.7318406259371048');
    expect(Number(bound)).toBeGreaterThan(1e6);
    const onProgress = ({ stage }) => {
      if (stage === 'searching') throw new TimeoutError(1);
    };
    for (const task of [identify, reduce]) {
      const stopped = task('0.7318406259371048', { onProgress });
      expect(stopped).toMatchObject({ bound, reason: expect.stringMatching(/^The time ran out\. No relation/) });
    }
  });
});

// Each polynomial is given lowest power first, with all its real roots.
it.each([
  [[-1, -1, 0, 1], [1.3247]],
  [[1, 1, 0, 1], [-0.6823]],
  [[-3, 3, -3, 1], [2.2599]],
  [
    [-1, -2, 1, 1],
    [-1.8019, -0.445, 1.247],
  ],
  [
    [1, 0, -10, 0, 1],
    [-3.1463, -0.3178, 0.3178, 3.1463],
  ],
  [
    [-1, -1, 0, 0, 1],
    [-0.7245, 1.2207],
  ],
  [
    [1, 4, -4, -1, 1],
    [-1.9563, -0.2091, 1.3383, 1.8271],
  ],
])('writes each root of %j in radicals', (polynomial, roots) => {
  for (const root of roots) {
    const near = evaluateExpression(readExpression(`${root}...`), 64);
    const formula = printExpression(sumOf(rootNear(polynomial.map(BigInt), near)!), 'text');
    expect(Number(decimalOf(formula, 10))).toBeCloseTo(root, 3);
    const terms = polynomial.slice(1).map((coefficient, at) => `(${coefficient})*(${formula})^${at + 1}`);
    expect(verify(`${terms.join(' + ')} = ${-polynomial[0]!}`).status).toBe('holds');
  }
});

describe('reduce', () => {
  it('identifies a number that has no weight', () => {
    const found = {
      status: 'found',
      basis: 'catalogue',
      formula: 'z(3)',
      class: 'zeta',
      candidates: [{ formula: 'z(3)' }],
    };
    expect(reduce(ZETA3)).toMatchObject(found);
    const terms = [{ coefficient: '1', monomial: 'z(2)' }];
    expect(reduce('1.6449340668482')).toMatchObject({ status: 'inconclusive', candidate: { formula: 'z(2)', terms } });
    expect(reduce('3.424820495222276').candidate?.formula).toBe('2^(1/3)*e');
    expect(reduce(`${ZETA3} + ${ZETA3}*i/2`).formula).toBe('z(3) + i*(1/2*z(3))');
  });

  it('does not take a stated error for a factor', () => {
    expect(() => reduce('1.2020569031596(3)')).toThrow(/identify/);
  });

  it('points to identify where it took a decimal as exact', () => {
    const { formula, notes } = reduce('1.644934');
    expect(formula).toBe('822467/500000');
    expect(notes.join()).toContain('identify');
  });
});

import { describe, expect, it } from 'vitest';
import { FORMATS } from '../../../src/engine/constants/descriptor.js';
import { evaluateComplex } from '../../../src/engine/evaluation/evaluate-expression.js';
import { readExpression } from '../../../src/engine/expansion/read.js';
import { toComplexFormula } from '../../../src/engine/expansion/to-formula.js';
import { evaluate, minpoly, relate, verify } from '../../../src/engine/index.js';
import { complexExpression } from '../../../src/engine/notation/expression.js';
import { printExpression } from '../../../src/engine/notation/print.js';
import { WorkBudget } from '../../../src/engine/support/work-budget.js';
import { findTool } from '../../support/external-tools.js';
import { refusalOf } from '../notation/refusal.js';
import { type Case, expectAgreement, seededPolylogs, shared } from './against-gp.js';

const SPECIAL: Case[] = [
  ['psi(1/3) + psi(-5/4)', 'psi(1/3) + psi(-5/4)'],
  ['psi(pi) + psi(10^9+1/7)', 'psi(Pi) + psi(10^9+1/7)'],
  ['psi(1,1/3)', 'zetahurwitz(2,1/3)'],
  ['psi(2,12/5)', '-2*zetahurwitz(3,12/5)'],
  ['zetahurwitz(3,-7/6) + zetahurwitz(40,0.123)*1e-36', 'zetahurwitz(3,-7/6) + zetahurwitz(40,123/1000)/10^36'],
  ['H(1/2) + H(7/3,2) + H(5,-2)', 'psi(3/2) + Euler + zeta(2) - zetahurwitz(2,10/3) + sum(k=1,5,(-1)^k/k^2)'],
  ['H(3001,-1)', 'sum(k=1,3001,(-1)^k/k)'],
  ['Cl(2,pi/3) + Cl(3,1) + beta(4)', 'imag(polylog(2,exp(I*Pi/3))) + real(polylog(3,exp(I))) + lfun(-4,4)'],
  ['Ti_2(2) + S(1,2,1/3)', 'intnum(t=0,2,atan(t)/t) + intnum(t=0,1/3,log(1-t)^2/t)/2'],
  ['G(2,0,0;1/3)', 'intnum(t=0,1/3,log(t)^2/2/(t-2))'],
  ['G(1,0;1) + G(0,0;2)', 'zeta(2) + log(2)^2/2'],
  ['G(pi,1;1)', 'intnum(t=0,1,log(1-t)/(t-Pi))'],
  ['G(i,-2,0;1/2+i/2)', 'intnum(t=0,1/2+I/2,(log(t)*log(1+t/2)+polylog(2,-t/2))/(t-I))'],
  ['HPL(2,-1;1/2)', 'intnum(t=0,1/2,log(1/2/t)*log(1+t)/(1-t))'],
  [
    'Li(3,(1+i)/2)*ln3 + Li(2,2)/sqrt(3) + Li(2,-1/8)',
    'polylog(3,(1+I)/2)*log(3) + polylog(2,2)/sqrt(3) + polylog(2,-1/8)',
  ],
  ['polylogmult([2,2,1],[i,1,1]) + Li(2,exp(2*pi*i/5))', 'polylogmult([2,2,1],[I,1,1]) + polylog(2,exp(2*Pi*I/5))'],
  [
    'sec(1) + csch(2) + coth(1/2)*cot(3) + acot(2) + 7!!',
    '1/cos(1) + 1/sinh(2) + cotanh(1/2)*cotan(3) + atan(1/2) + 105',
  ],
  ['abs(1+2i)*conj(log(3+i)) + atanh(1/2) + asinh(1)', 'sqrt(5)*log(3-I) + atanh(1/2) + asinh(1)'],
];

describe.skipIf(!findTool('gp'))('values, and exact formulas', () => {
  it('of elementary functions agree with gp, on their cuts too', () => {
    const names = 'sqrt log exp tan tanh cosh asin acos atan asinh acosh atanh'.split(' ');
    const points = ['1/2', '2', '-2', '2*I', '-2*I', '-1/2+I*sqrt(3)/2', 'Pi-I'];
    const powers = ['(-8)^(1/3)', '(-1)^(2/3)', '(1+I)^(-3/2)', 'I^I', '(-Pi)^sqrt(2)'];
    expectAgreement(
      [...names.flatMap((name) => points.map((point) => `${name}(${point})`)), ...powers].map(shared),
      25,
    );
  });

  it('of seeded polylogarithms agree with gp', () => expectAgreement(seededPolylogs(1, 24), 30));

  it('of special functions agree with gp, as does what is printed for it', () => {
    const printed = SPECIAL.map(([ours]): Case => [ours, printExpression(readExpression(ours), 'gp')]);
    expectAgreement([...SPECIAL, ...printed], 30);
  });
});

describe('a special value', () => {
  it.each(FORMATS)('and its formula read back from the format %s', (format) => {
    for (const [text] of SPECIAL) {
      const expression = readExpression(text);
      const formula = toComplexFormula(expression, new WorkBudget());
      for (const tree of formula ? [expression, complexExpression(formula)] : [expression]) {
        const printed = printExpression(tree, format);
        expect(evaluateComplex(readExpression(printed), 60).overlaps(evaluateComplex(expression, 60)), printed).toBe(
          true,
        );
      }
    }
  });

  it.each([
    ['1 + ‸Li(1,exp(2*pi*i))', 'divergent', /diverges/],
    ['1 + ‸G(1,2;1)', 'divergent', /diverges/],
    ['1 + ‸Cl(1,0)', 'divergent', /diverges/],
    ['1 + ‸psi(1,-2)', 'undefined', /pole/],
    ['1 + ‸H(-1)', 'undefined', /pole/],
    ['1 + ‸asin(2)', 'undefined', /not real/],
    ['1 + ‸acosh(-pi)', 'undefined', /not real/],
    ['Li(2,2) + ‸log(-1)', 'undefined', /not positive/],
    ['1 + ‸acot(-1)', 'undefined', /Mathematica.*Maple/],
    ['1 + ‸Li(2,1.0000000000)', 'undefined', /cannot be told/],
    ['1 + ‸log(-exp(i)*exp(-i))', 'undefined', /branch cut/],
    ['1 + ‸Li(2,10^5000)', 'limit', /10\^1000/],
    ['1 + ‸psi(i)', 'unsupported', /real arguments/],
  ])('is refused for %s', (marked, code, message) => {
    expect(refusalOf(() => evaluate(marked.replace('‸', '')))).toMatchObject({
      code,
      message: expect.stringMatching(message),
      position: marked.indexOf('‸'),
    });
  });
});

describe('a complex number', () => {
  it('has an imaginary part unless it is known to be real', () => {
    expect(evaluate('Li(2,i)', { digits: 10 })).toMatchObject({ value: '-0.2056167584', imaginary: '0.9159655942' });
    expect(evaluate('log(exp(i*pi))', { digits: 5 })).toMatchObject({ value: '0', imaginary: '3.1416', notes: [] });
    expect(evaluate('Li(2,i) + Li(2,-i)')).not.toHaveProperty('imaginary');
    expect(evaluate('exp(i)*exp(-i)')).toMatchObject({ imaginary: '0', notes: [expect.stringMatching(/may be zero/)] });
  });

  it('shows every digit of a tiny part', () => {
    // The derivative of Li_2 at 1/2 is 2·ln2.
    expect(evaluate('Li(2,1/2+i/10^60)', { digits: 10 }).imaginary).toBe('1.386294361e-60');
  });

  it('keeps only the digits that a typed point settles', () => {
    expect(evaluate('Li(2,0.500000000000)')).toMatchObject({ value: expect.stringMatching(/^0\.5822405\d{1,4}$/) });
  });

  it('is verified in both parts, however small the difference', () => {
    expect(verify('Li(2,i) = -pi^2/48 + i*catalan').status).toBe('holds');
    expect(verify('Li(2,i) = -pi^2/48 - i*catalan')).toMatchObject({
      status: 'fails',
      difference: '0',
      imaginary: '1.831931188',
    });
    expect(verify('Li(2,1/3 + i/10^90) = Li(2,1/3)').status).toBe('fails');
    expect(verify('Li(300,1/3) = 1/3').status).toBe('fails');
    expect(verify('zetahurwitz(60,1/101) = 101^60').status).toBe('fails');
  });

  it('is not taken for its real part by the searches, even where it is nearly real', () => {
    expect(relate(['Li(2,i)', 'pi^2']).status).toBe('excluded');
    expect(minpoly('sqrt(2) + i/10^300', { degree: 2 }).status).toBe('excluded');
    expect(relate(['Re(Li(2,i))', 'pi^2']).relation).toEqual(['48', '1']);
  });
});

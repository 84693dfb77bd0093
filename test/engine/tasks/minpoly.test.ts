import { describe, expect, it } from 'vitest';
import { minpoly } from '../../../src/engine/index.js';
import { findTool, runGp } from '../../support/external-tools.js';
import { normalised, poissonScript, resultantScript } from '../../support/relations.js';

const coefficients = (lines: string[]) => normalised(lines.map(BigInt)).map(String);

describe.skipIf(!findTool('gp'))('a number whose reciprocal is a conjugate', () => {
  const poisson = (digits: number) => runGp(`${poissonScript(16, digits)}\nprintf("%.${digits}g\\n", alpha)`)[0]!;
  const expected = () =>
    coefficients(runGp(`${poissonScript(16, 900)}\nforeach(Vecrev(algdep(alpha, 32)), c, print(c))`));

  it('is found from fewer digits than its powers would take', () => {
    const relation = expected();
    const digitsInAll = relation.length * Math.max(...relation.map(({ length }) => length - 1));
    expect(digitsInAll).toBeGreaterThan(400);
    for (const degree of [32, 35])
      expect(minpoly(poisson(400), { degree })).toMatchObject({ status: 'found', relation });
  });

  it('is a candidate when too few are left for the check, with the bound of its own powers', () => {
    const result = minpoly(poisson(255), { degree: 32 });
    expect(result).toMatchObject({ status: 'inconclusive', candidate: { relation: expected() } });
    expect(result.reason).toContain('among its powers up to degree 32');
  });

  it('may be complex', () => {
    const relation = coefficients(runGp('foreach(Vecrev(polcyclo(35)), c, print(c))'));
    expect(minpoly('exp(2*pi*i/35)', { degree: 48 })).toMatchObject({ relation });
  });
});

describe('a high degree, for other numbers', () => {
  it.each([
    ['2^(1/3)', 'x^3 - 2'],
    ['2^(-1/3)', '2*x^3 - 1'],
    ['-1', 'x + 1'],
    ['0', 'x'],
    ['i', 'x^2 + 1'],
    ['1 + 10^-60', `${10n ** 60n}*x - ${10n ** 60n + 1n}`],
  ])('gives for %s the polynomial %s', (input, polynomial) => {
    expect(minpoly(input, { degree: 32, maxNorm: '1e130' })).toMatchObject({ status: 'found', polynomial });
  });

  it.skipIf(!findTool('gp'))('falls back on the powers themselves', () => {
    const relation = coefficients(runGp(resultantScript(3, 5, 2, 7)));
    expect(minpoly('3^(1/5) - 2^(1/7)', { degree: 35 })).toMatchObject({ status: 'found', relation });
  });

  it('excludes a transcendental number', () => {
    expect(minpoly('pi', { degree: 32, maxNorm: '1e6' }).status).toBe('excluded');
  });
});

import { describe, expect, it } from 'vitest';
import { evaluate, minpoly, relate } from '../../../src/engine/index.js';
import { saturate } from '../../../src/engine/relations/all-relations/saturate.js';
import { findTool, runGp } from '../../support/external-tools.js';
import { seededRandom } from '../../support/random.js';

const all = (inputs: string[], options = {}) => relate(inputs, { all: true, ...options });
const typed = (text: string, digits: number) => evaluate(text, { digits }).value;
const sorted = (rows: unknown[][] = []) => rows.map((row) => row.join()).sort();

describe('all the relations', () => {
  it.each([
    ['pi; e', []],
    ['pi; pi; e; 2*e', ['0,0,2,-1', '1,-1,0,0']],
    ['0; pi; z(2,1) - z(3); 3*pi; e', ['0,0,1,0,0', '0,3,0,-1,0', '1,0,0,0,0']],
    ['0; 0', ['0,1', '1,0']],
    ['1; 2; pi/10^300; 3*pi/10^300', ['0,0,3,-1', '2,-1,0,0']],
    ['e; 2*e; pi; 10^40*pi', [`0,0,1${'0'.repeat(40)},-1`, '2,-1,0,0']],
    ['pi; 2*pi; pi + 10^-300', ['2,-1,0']],
    ['1; i; 1 + i; pi*i; 2*pi*i; pi', ['0,0,0,2,-1,0', '1,1,-1,0,0,0']],
  ])('among %s', (inputs, expected) => {
    const result = all(inputs.split('; '));
    expect(sorted(result.relations)).toEqual(expected);
    expect(result).toMatchObject({ status: expected.length > 0 ? 'found' : 'excluded', complete: true });
    expect(BigInt(result.bound!)).toBeGreaterThan(10n ** 60n);
  });

  it('gives a bound that a relation out of reach obeys', () => {
    for (const maxDigits of [20, 40, 60, 80]) {
      const result = all(['e', '2*e', 'pi', '3^63/7^35*pi'], { maxDigits, digits: 20 });
      expect(result).toMatchObject({ status: 'found', relations: [['2', '-1', '0', '0']], complete: false });
      expect(Number(result.bound)).toBeLessThan(Math.hypot(3 ** 63, 7 ** 35));
      expect(Number(result.bound)).toBeGreaterThan(10 ** (maxDigits / 3 - 3));
    }
  });

  it('reports the bound on a further relation as it rises', () => {
    const bounds: number[] = [];
    const onProgress = ({ log10Bound = 0 }) => void bounds.push(log10Bound);
    relate(['z(3)', 'z(2,1)', 'pi^3', 'ln2^3'], { all: true, maxNorm: '1e30', onProgress });
    expect(Math.max(...bounds)).toBeGreaterThan(25);
  });

  it('uses typed digits as far as each number has them', () => {
    const sizes = all(['pi', '2*pi', 'e/10^90', '3*e/10^90'].map((text) => typed(text, 50)));
    expect(sorted(sizes.relations)).toEqual(['0,0,3,-1', '2,-1,0,0']);
    expect(sizes.complete).toBe(false);
    const short = all([typed('e', 25), typed('3*e', 25), 'pi', '123456789012345*pi']);
    expect(sorted(short.relations)).toEqual(['0,0,123456789012345,-1']);
    expect(short).toMatchObject({ complete: false, candidate: { relation: ['3', '-1', '0', '0'] } });
    expect(Number(short.bound)).toBeLessThan(Math.sqrt(10));
    expect(all([typed('e', 50), typed('3*e', 50)])).toMatchObject({ relations: [['3', '-1']], complete: true });
  });

  it('is mentioned by a plain search that saw more', () => {
    expect(relate(['ln2', 'log(3)', 'log(6)', 'log(12)']).notes).toEqual([expect.stringContaining('--all')]);
    expect(relate(['ln2', 'log(3)', 'log(6)']).notes).toEqual([]);
  });
});

describe.skipIf(!findTool('gp'))('against gp', () => {
  const matrix = (rows: unknown[][]) => `Mat([${rows.join(';')}])`;

  it('finds the integer kernel of seeded combinations, LLL-reduced, from exact and from typed numbers', () => {
    const random = seededRandom(5);
    const checks = Array.from({ length: 12 }, (_, round) => {
      const atoms = ['pi', 'e', 'ln2', 'sqrt(3)'].slice(0, 1 + (round % 4));
      const size = atoms.length + random.integer(1, 6);
      const rows = atoms.map(() => Array.from({ length: size }, () => random.integer(1, 999) * random.pick([1, -1])));
      const inputs = rows[0]!.map((_, at) => atoms.map((atom, k) => `(${rows[k]![at]})*${atom}`).join('+'));
      const { relations } = all(round % 3 ? inputs : inputs.map((text) => typed(text, 110)));
      const ours = `B = ${matrix(relations!)}~`;
      return `${ours}; print(mathnf(B) == mathnf(matkerint(${matrix(rows)})) && norml2(B) <= 1.3*norml2(B*qflll(B)))`;
    });
    expect(runGp(checks.join('\n'))).toEqual(checks.map(() => '1'));
  });

  it('saturates a lattice', () => {
    const random = seededRandom(6);
    const entries = (count: number, length: number) =>
      Array.from({ length: count }, () => Array.from({ length }, () => random.integer(-40, 40)));
    const cases = [1, 2, 3, 4].map((rank) => `${matrix(entries(rank, rank))}*${matrix(entries(rank, 5))}`);
    const printed = runGp(cases.map((m) => `M = ${m}; print(matdet(M*M~), " ", [Vec(r) | r <- Vec(M~)])`).join('\n'));
    const checks = printed.map((line, at) => {
      const rows = JSON.parse(line.slice(line.indexOf(' '))).map((row: number[]) => row.map(BigInt));
      const ours = saturate(rows, BigInt(line.split(' ')[0]!));
      return `print(mathnf(${matrix(ours)}~) == mathnf(matrixqz((${cases[at]})~, -2)))`;
    });
    expect(runGp(checks.join('\n'))).toEqual(['1', '1', '1', '1']);
  });
});

describe('complex numbers', () => {
  it('are related only in both parts at once', () => {
    expect(relate(['Li(2,i)', 'pi^2', 'i*catalan']).relation).toEqual(['48', '1', '-48']);
    expect(relate(['exp(i*pi/3)', 'exp(-i*pi/3)', '1']).relation).toEqual(['1', '1', '-1']);
    expect(relate(['pi + i*e', '2*pi + 3*i*e']).status).toBe('excluded');
    expect(relate(['pi + i/10^400', 'pi']).status).toBe('excluded');
  });

  it('are not related where a typed part, however small, says no', () => {
    const pi = typed('pi', 60);
    expect(relate([`${pi} + 1.23456789012e-80*i`, 'pi'])).not.toHaveProperty('relation');
    expect(relate([`${pi} + ${typed('e', 60)}*i`, '2*pi + 2*i*e']).relation).toEqual(['2', '-1']);
  });

  it.each([
    ['i', 'x^2 + 1'],
    ['exp(2*pi*i/7)', 'x^6 + x^5 + x^4 + x^3 + x^2 + x + 1'],
    ['sqrt(2) + i', 'x^4 - 2*x^2 + 9'],
    [`-0.5 + ${typed('sqrt(3)/2', 60)}*i`, 'x^2 + x + 1'],
  ])('have a minimal polynomial: %s', (input, polynomial) => {
    expect(minpoly(input).polynomial).toBe(polynomial);
  });
});

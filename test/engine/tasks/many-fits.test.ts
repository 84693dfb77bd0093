import { describe, expect, it } from 'vitest';
import { createReducer, evaluate, type ReduceOptions, reduce } from '../../../src/engine/index.js';
import { render } from '../../../workers/compute/typeset.js';
import { compareWithSeparate } from '../../support/many-fits.js';

const typed = (text: string, digits: number) => evaluate(text, { digits }).value;

describe('many inputs against the same terms', () => {
  it('get the answers of separate searches, and true bounds', () => {
    const verdicts = [1, 2, 3, 4].flatMap((seed) => compareWithSeparate(seed, 12));
    expect(new Set(verdicts)).toEqual(new Set(['found', 'candidate', 'inconclusive', 'excluded']));
  });

  it.each([105, 108, 120, 126])('get them too where the terms differ in size by 65 digits, from seed %i', (seed) => {
    expect(compareWithSeparate(seed, 25)).toHaveLength(25);
  });

  it('are not fooled by a line that fits on all but its last digits', () => {
    const fit = createReducer({ terms: 'pi; e; ln2' });
    expect(fit(typed('pi/7 + 2*e', 400)).formula).toBe('1/7*pi + 2*e');
    expect(fit(typed('pi/7 + 2*e + 10^-390', 400)).status).not.toBe('found');
    expect(fit('pi/7 + 2*e + 10^-600').status).not.toBe('found');
  });

  it('lose nothing to a bad input or to a time-out', () => {
    const fit = createReducer({ terms: 'pi; e' });
    expect(() => fit('z(1)')).toThrow(/diverge/);
    expect(fit('0').formula).toBe('0');
    expect(fit('pi - i*e').formula).toBe('pi + i*(-e)');
    expect(createReducer({ terms: 'pi; e', timeout: 1e-9 })(typed('ln2', 900)).status).not.toBe('found');
    expect(() => createReducer({ terms: 'pi; z(1)' })).toThrow(/Item 2/);
  });
});

describe('named terms', () => {
  const [value, input] = [typed('-sqrt(17)', 90), typed('3*sqrt(17)/2 + pi^2*sqrt(17) + z(3)', 90)];
  const fit = (name: string, options: ReduceOptions = {}) =>
    reduce(input, { terms: [`${name} = ${value}`, `pi^2*${name}`, 'z(3)'], ...options });

  it.each([
    ['C81', 'text', '-3/2*C81 - pi^2*C81 + z(3)'],
    ['B_3', 'latex', '-\\frac{3}{2}\\,\\mathit{B\\_3} - \\pi^{2}\\,\\mathit{B\\_3} + \\zeta(3)'],
    ['B_3', 'mathematica', '-3/2*B$3 - Pi^2*B$3 + Zeta[3]'],
    ['Degree', 'mathematica', '-3/2*Global`Degree - Pi^2*Global`Degree + Zeta[3]'],
    ['theta', 'gp', '-3/2*theta_ - Pi^2*theta_ + zeta(3)'],
    ['lambda', 'sympy', "-Rational(3,2)*Symbol('lambda') - pi**2*Symbol('lambda') + zeta(3)"],
    ['B_3', 'form', '-3/2*[B_3] - pi_^2*[B_3] + mzv(3)'],
  ] as const)('show %s in %s', (name, format, expected) => {
    const { formula, terms } = fit(name, { format });
    expect(formula).toBe(expected);
    expect(render({ terms: terms! }).formula[format]).toBe(expected);
  });

  it.each(['pi', 'e', 'G', 'I', 'ln2', 'Catalan', 'zeta', 'oo'])('never print %s for a term of the user', (name) => {
    const result = reduce(typed('2*sqrt(17)', 90), { terms: `${name} = ${value}; z(3)` });
    expect(result).toMatchObject({ formula: `-2*(${value})`, notes: [expect.stringContaining(`name ${name} has`)] });
  });

  it('leave the variable of a sum alone, and use no name that is given twice', () => {
    expect(reduce('pi^2 + e', { terms: 'n = e; sum(1/n^2)' }).formula).toBe('n + 6*sum(1/n^2)');
    expect(reduce('pi + e', { terms: 'a = pi; a = e' }).formula).toBe('pi + e');
    expect(() => reduce('pi', { terms: 'a = pi; b = 2*c' })).toThrow(expect.objectContaining({ position: 6 }));
  });
});

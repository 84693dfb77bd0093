import { expect, test } from 'vitest';
import { scaleFor } from '../../dashboard/src/result/plot-scale.js';
import { asSentence, formatDuration } from '../../dashboard/src/support/wording.js';
import { elideDigits, readCoefficient, sumLatex, termLatex } from '../../dashboard/src/typeset/latex.js';
import { clausesOf } from '../../dashboard/src/typeset/line-breaks.js';

test.each([
  ['1', 'x', 'x'],
  ['-1', 'x', '-x'],
  ['-1', '1', '-1'],
  ['11', '1', '11'],
  ['-1/2', '1', '-\\frac{1}{2}'],
  ['3/4', 'x', '\\frac{3}{4}\\,\\allowbreak x'],
  ['3', '2^{x}', '3\\cdot 2^{x}'],
])('the term %s times %s is set as %s', (coefficient, monomial, latex) => {
  expect(sumLatex([termLatex(readCoefficient(coefficient), monomial)])).toBe(latex);
});

test.each([
  ['a=-b+\\zeta(n+2)', 'a | =-b | +\\zeta(n+2)'],
  ['\\frac{a+b}{c}-\\left(d-e\\right)^{-1}', '\\frac{a+b}{c} | -\\left(d-e\\right)^{-1}'],
  ['a\\stackrel{?}{=} -\\bigg\\{-b+c\\bigg\\}', 'a | \\stackrel{?}{=} -\\bigg\\{-b | +c\\bigg\\}'],
  ['a=b\\goodbreak -c+d', 'a | =b || -c | +d'],
  ['a=b,\\quad -c=d', 'a | =b,\\quad ||  -c | =d'],
  ['x\\rightarrow y-\\begin{cases}a=b\\end{cases}', 'x\\rightarrow y | -\\begin{cases}a=b\\end{cases}'],
])('%s may break as %s', (latex, breaks) => {
  const unspaced = (term: string) => term.replace(/^(\\[;:])\\mathopen\{(.*?)\}\1/, '$2');
  const clauses = clausesOf(latex).map((terms) => terms.map(unspaced).join(' | '));
  expect(clauses.join(' || ')).toBe(breaks);
});

test('only long runs of digits are shortened', () => {
  expect(elideDigits('3.14159265358979323846264338')).toBe('3.14159265358979323846264338');
  expect(elideDigits('3.1415926535897932384626433832795028841971')).toBe('3.141592653589793238{\\ldots}841971');
});

test('a scale spans zero and its values, with round ticks', () => {
  const residuals = scaleFor([-3, -2480], [200, 0], 5);
  expect([residuals.at(-2480), residuals.at(0)]).toEqual([200, 0]);
  expect(residuals.ticks).toEqual([-2000, -1500, -1000, -500, 0]);
  expect(scaleFor([0], [0, 100], 5).ticks).toEqual([0, 1]);
});

test('a duration is never rounded to a full unit of the next size', () => {
  const durations = [0.0421, 0.9999, 9.99, 59.7, 3599.9].map(formatDuration);
  expect(durations).toEqual(['42 ms', '1.0 s', '10 s', '1 min 0 s', '1 h 0 min']);
});

test('a sentence that begins with notation keeps its letters', () => {
  expect(asSentence('z(1,2) diverges')).toBe('z(1,2) diverges.');
  expect(asSentence('the sum diverges.')).toBe('The sum diverges.');
});

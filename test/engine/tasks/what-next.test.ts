import { expect, test } from 'vitest';
import { reduce } from '../../../src/engine/index.js';
import { render } from '../../../workers/compute/typeset.js';

test('an excluded reduction lists the terms of its bound', () => {
  // The three products of zetas that have weight 8.
  expect(reduce('z(5,3)', { basis: 'zeta' }).tried?.toSorted()).toEqual(['z(2)*z(3)^2', 'z(3)*z(5)', 'z(8)']);
  expect(reduce('z(3)', { terms: 'pi^3; ln2^3' })).toMatchObject({ tried: ['pi^3', 'ln2^3'], nextBasis: 'auto' });
  expect(reduce('z(2,1)')).not.toHaveProperty('tried');
});

test.each([
  ['z(5,3)', 'zeta mzv'],
  ['z(-5,1)', 'zeta polylog alternating'],
  ['z(-11,1)', 'zeta double'],
  ['Cl(2,pi/3)', 'level4 level3'],
])('the next bases lead %s to its reduction, through %s', (input, route) => {
  const results = route.split(' ').map((basis) => reduce(input, { basis }));
  expect(results.map(({ nextBasis, status }) => nextBasis ?? status)).toEqual([...route.split(' ').slice(1), 'found']);
});

test('no basis is offered after one that holds the number', () => {
  const result = reduce('z(2,1,-2,-2)', { basis: 'alternating', maxNorm: 10 });
  expect([result.status, result.nextBasis]).toEqual(['excluded', undefined]);
});

test('monomials are grouped by their irreducibles, the deepest first', () => {
  const monomials = ['z(2)*Li(4,1/2)', 'ln2^2*Li(4,1/2)', 'z(3)^2', 'z(-5,1)', '1+z(5,3)', 'log(0)'];
  const { groups, factors } = render({ terms: monomials.map((monomial) => ({ coefficient: '1', monomial })) });
  expect(groups.map(({ cofactors }) => cofactors)).toEqual([
    { 'z(-5,1)': '1' },
    { 'z(2)*Li(4,1/2)': '\\zeta(2)', 'ln2^2*Li(4,1/2)': '\\ln^{2} 2' },
  ]);
  expect(factors['1+z(5,3)']).toBe('\\left(1 + \\zeta(5,3)\\right)');
});

test('the name of a term is not read as a product', () => {
  const { latex, groups } = render({ terms: [{ coefficient: '1', monomial: 'G4^2' }] });
  expect([latex['G4^2'], groups]).toEqual(['\\mathit{G4}^{2}', []]);
});

import { describe, expect, it } from 'vitest';
import { readExpression } from '../../../../src/engine/expansion/read.js';
import { findTool } from '../../../support/external-tools.js';
import { expectToAgreeWithGp } from './against-gp.js';

describe.skipIf(!findTool('gp'))('a sum with a far pole, shift or start', () => {
  it.each([
    ['sum(1/n^2, n=10000)', 'zetahurwitz(2, 10000)'],
    ['sum(H(n)/(n+10000)^2)', 'far((n, r) -> H(n,1)/(n+10000)^2, 1, 30000)'],
    ['sum(H(n)^3/n^2, n=10000)', 'smooth((n, r) -> H(n,1)^3/n^2, 10000)'],
    ['sum((-1)^n*H(n+1000)^2/n)', 'sumalt(n = 1, (-1)^n*H(n+1000,1)^2/n)'],
    ['sum(H(n)*H(n+300,-2)/(n*(n+77)))', 'far((n, r) -> H(n,1)*H(n+300,-2,r)/(n*(n+77)), 1, 900)'],
    ['sum(H(n)^2/((n+1000)^2*2^n))', 'suminf(n = 1, H(n,1)^2/((n+1000)^2*2^n))'],
    ['sum(n*H(n+500)*H(n+500,-1)/(n-40)*(-1/2)^n, n=41)', 'suminf(n = 41, n*H(n+500,1)*H(n+500,-1,n)/(n-40)*(-1/2)^n)'],
    ['sum((-1)^n*H(n)/(3n+1), n=1000)', 'sumalt(n = 1000, (-1)^n*H(n,1)/(3*n+1))'],
    ['sum(H(2n)/(2n-101)^2)', 'far((n, r) -> H(2*n,1)/(2*n-101)^2, 1, 300)'],
    ['sum(H(n)/(2n+1), n=1..2000)', 'sum(n = 1, 2000, H(n,1)/(2*n+1))'],
  ])('%s agrees with gp', (ours, gp) => expectToAgreeWithGp([{ ours, gp }]));
});

it.each(['sum(sum(1/(k*n^2), k=n+10^20..2*n), n=1)', 'sum(sum(1/(2*k + 10^20), k=0..n-1)/n^3, n=1)'])(
  'refuses %s, whose pole is too far for doubles to count the steps to it',
  (sum) => expect(() => readExpression(sum)).toThrow(/exceeds the limit/),
);

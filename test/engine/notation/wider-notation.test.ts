import katex from 'katex';
import { describe, expect, it } from 'vitest';
import { readingNotes } from '../../../src/engine/notation/notes.js';
import { parseEquation, parseExpression } from '../../../src/engine/notation/parse.js';
import { printExpression } from '../../../src/engine/notation/print.js';
import { itemsOf } from '../../../src/engine/tasks/parse-list.js';
import { refusalOf } from './refusal.js';
import { WIDER_SPELLINGS } from './spellings.js';

const read = (text: string, options = {}) => printExpression(parseExpression(text, options), 'text');
const latexOf = (text: string) => printExpression(parseExpression(text), 'latex');

describe('the wider notation', () => {
  it.each(WIDER_SPELLINGS)('reads %s as %s', (typed, expected) => {
    expect(read(typed)).toBe(expected);
    expect(read(expected)).toBe(expected);
    const latex = latexOf(typed);
    expect(katex.renderToString(latex, { strict: 'error' })).toContain('katex');
    expect(latexOf(latex)).toBe(latex);
  });

  it('names the variable of an integral that follows another as if it stood alone', () => {
    expect(read('\\int_0^1 \\frac{dx}{1+x} \\int_0^1 dz\\,z\\int_0^z w\\,dw')).toBe(
      'int(1/(1 + x), x=0..1)*int(x*int(y, y=0..x), x=0..1)',
    );
  });

  // "‸" marks where the error must point.
  it.each([
    ['\\int_0^1\\ln x‸(1-x)dx', /unclear/],
    ['\\int_0^1\\ln 2‸x\\,dx', /unclear/],
    ['\\int_0^1\\ln 1‸/x\\,dx', /unclear/],
    ['\\int_0^1\\sin x‸/2\\,dx', /unclear/],
    ['\\int_0^1\\sum\\sin(2n+1)‸x\\,dx', /unclear/],
    ['\\int_0^1 x‸+1', /Without a differential/],
    ['‸\\int x\\,dx', /definite/],
    ['‸\\int_0^1 1/dx', /factor of the whole/],
    ['‸\\int_0^1 x+\\frac{dx}{x}', /factor of the whole/],
    ['\\int_0^‸10 x\\,dx', /braces/],
    ['\\int_0^1 x\\,‸y\\,dx', /runs over x/],
    ['int(x, ‸x=1)', /both its bounds/],
    ['sum(1/n^2, ‸n, 2)', /both its bounds/],
    ['\\sum_{n\\in‸\\mathbb N}1/n^2', /holds 0/],
    ['\\sum_{‸m<n>1}1/n^2', /one way/],
    ['\\sum_{n\\ge3,n\\ne‸1}1/n^2', /lie in its range/],
    ['\\sum_{m,n\\ge1,m<n‸}1/n^2', /one condition/],
    ['\\sum H_‸2n/n^2', /subscript ends/],
    ['sum((1+‸...+1/(2n-1))/n^2)', /dots/],
    ['1+1/4+‸...+1/100', /dots/],
    ['1+1/2+1/4+‸...', /dots/],
    ['1-1/2+‸...+1/10', /dots/],
    ['sum(‸1*4*7...(3n+1)/3^n)', /product with dots/],
    ['sum(‸\\zeta(2,n))', /Hurwitz.*double sum/],
    ['HPL(2;‸3)', /Maître.*GiNaC/],
    ['‸psi(1/3,1)', /stand first/],
    ['‸beta(2,3)', /Euler/],
    ['sum(‸S_{1,2}(n)/n^2)', /Nielsen.*harmonic/],
    ['Li(‸0,1/3)', /whole orders from 1/],
  ])('refuses %s', (marked, message) => {
    expect(refusalOf(() => parseExpression(marked.replace('‸', '')))).toMatchObject({
      message: expect.stringMatching(message),
      position: marked.indexOf('‸'),
    });
  });

  it('says which sign it gave a barred H', () => {
    expect(readingNotes(parseExpression('\\sum\\bar H_n/n^2'))).toEqual([expect.stringContaining('(-1)^(k-1)')]);
    expect(readingNotes(parseExpression('sum(H(n,-1)/n^2)'))).toEqual([]);
  });

  it('reverses the points of Li with its orders', () => {
    expect(read('Li_{1,2}(-1,i) + Li_{1,2}(i)', { order: 'ascending' })).toBe(
      'polylogmult([2,1],[i,-1]) + polylogmult([2,1],[i,1])',
    );
  });

  it('takes no value for the label of an equation', () => {
    expect(printExpression(parseEquation('\\beta(2) = G').left, 'text')).toBe('beta(2)');
  });

  it('does not part a list at the semicolon of G', () => {
    expect(itemsOf('G(0,1;1/3); pi\\;e; 2')).toEqual(['G(0,1;1/3)', 'pi\\;e', '2']);
  });
});

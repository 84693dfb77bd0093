import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import katex from 'katex';
import { describe, expect, it } from 'vitest';
import { Rational } from '../../../src/engine/arithmetic/rational.js';
import { type Constant, eulerSum, halfSum, LN2, PI } from '../../../src/engine/constants/constant.js';
import { FORMATS } from '../../../src/engine/constants/descriptor.js';
import { Formula } from '../../../src/engine/constants/formula.js';
import { monomialName, monomialOf } from '../../../src/engine/constants/monomial.js';
import { evaluateExpression } from '../../../src/engine/evaluation/evaluate-expression.js';
import { readExpression } from '../../../src/engine/expansion/read.js';
import { toFormula } from '../../../src/engine/expansion/to-formula.js';
import { evaluate, reduce } from '../../../src/engine/index.js';
import { FORM_DECLARATIONS } from '../../../src/engine/notation/formats/form.js';
import { definingSeries } from '../../../src/engine/notation/notes.js';
import { printExpression } from '../../../src/engine/notation/print.js';
import { findTool, runGp } from '../../support/external-tools.js';
import { printTerms } from '../../support/printing.js';
import { seededRandom } from '../../support/random.js';
import { SPELLINGS } from './spellings.js';

function randomFormula(seed: number, size: number, coefficientBits: number) {
  const random = seededRandom(seed);
  const constant = (): Constant =>
    random.pick([
      PI,
      LN2,
      { kind: random.pick(['e', 'catalan', 'eulergamma'] as const) },
      eulerSum(random.integer(2, 9)),
      eulerSum(...random.sumIndex(random.integer(2, 7), false)),
      eulerSum(...random.sumIndex(random.integer(1, 6), true)),
      halfSum(random.integer(2, 6)),
      halfSum(...random.sumIndex(random.integer(1, 4), true)),
    ]);
  const factor = () => ({ constant: constant(), power: random.pick([1, 1, 1, 2, 3, 12, -1]) });
  const term = () => ({
    coefficient: Rational.of(
      random.pick([1n, -1n]) * (random.bits(coefficientBits) + 1n),
      random.pick([1n, random.bits(coefficientBits) + 1n]),
    ),
    monomial: monomialOf(Array.from({ length: random.integer(0, 4) }, factor)),
  });
  return Formula.of(Array.from({ length: size }, term));
}

const termsOf = ({ terms }: Formula) =>
  terms.map(({ coefficient, monomial }) => ({ coefficient: `${coefficient}`, monomial: monomialName(monomial) }));

const formulas = (count: number) => Array.from({ length: count }, (_, seed) => randomFormula(seed, seed % 7, seed % 9));
const EXPRESSIONS = SPELLINGS.map(([typed]) => readExpression(typed));
/** Sage's Multizeta lists indices innermost first. */
const readBack = (text: string, format: string) =>
  readExpression(text, format === 'sage' ? { order: 'ascending' } : {});
const digitsOf = (text: string) => evaluate(text, { digits: 40 }).value;

describe('printed terms', () => {
  it.each(FORMATS)('in the format %s parse back to the same formula', (format) => {
    for (const formula of [...formulas(200), randomFormula(1, 90, 465)]) {
      // gp has no name for e.
      const printed = printTerms(termsOf(formula), format).replaceAll('exp(1)', 'e');
      expect(toFormula(readBack(printed, format))!.equals(formula), printed).toBe(true);
    }
  });

  const terms = [
    { coefficient: '-17/4', monomial: 'pi^2*ln2^2*Li(4,1/2)' },
    { coefficient: '1', monomial: 'z(3)*z(5,3)' },
    { coefficient: '-1', monomial: 'z(-5,1)' },
    { coefficient: '2', monomial: '1' },
  ];

  it.each([
    ['text', '-17/4*pi^2*ln2^2*Li(4,1/2) + z(3)*z(5,3) - z(-5,1) + 2'],
    [
      'latex',
      '-\\frac{17}{4}\\,\\pi^{2}\\,\\operatorname{Li}_{4}(\\tfrac{1}{2})\\,\\ln^{2} 2 + \\zeta(3)\\,\\zeta(5,3) - \\zeta(\\overline{5},1) + 2',
    ],
    ['gp', '-17/4*Pi^2*log(2)^2*polylog(4,1/2) + zeta(3)*zetamult([5,3]) - polylogmult([5,1],[-1,1]) + 2'],
    [
      'mathematica',
      '-17/4*Pi^2*Log[2]^2*PolyLog[4,1/2] + Zeta[3]*MultipleZeta[{5,3}] - MultiplePolyLog[{5,1},{-1,1}] + 2',
    ],
    ['maple', '-17/4*Pi^2*ln(2)^2*polylog(4,1/2) + Zeta(3)*MultiZeta(5,3) - MultiPolylog([5,1],[-1,1]) + 2'],
    ['form', '-17/4*pi_^2*ln2^2*mzvhalf(4) + mzv(3)*mzv(5,3) - euler(-5,1) + 2'],
    [
      'sympy',
      "-Rational(17,4)*pi**2*log(2)**2*polylog(4,Rational(1,2)) + zeta(3)*Function('mzv')(5,3) - Function('polylogmult')(5,1,-1,1) + 2",
    ],
    [
      'sage',
      "-17/4*pi^2*log(2)^2*polylog(4,1/2) + zeta(3)*function('mzv')(5,3) - function('polylogmult')(5,1,-1,1) + 2",
    ],
  ] as const)('are spelled for %s', (format, expected) => {
    expect(printTerms(terms, format)).toBe(expected);
    expect(printTerms([], format)).toBe('0');
  });

  it("are in Sage's Multizeta, innermost first, only where all of them can be", () => {
    const sage = (input: string) => reduce(input, { format: 'sage' }).formula;
    expect(sage('z(6,2)')).toBe('2*Multizeta(3)*Multizeta(5) - 49/20*Multizeta(8) - 2/5*Multizeta(3,5)');
    for (const mixed of ['z(5,3) + i', 'z(5,3) + ln2']) expect(sage(mixed)).not.toContain('Multizeta');
    expect(printExpression(readExpression('z(5,3)/z(3)'), 'sage')).not.toContain('Multizeta');
  });

  it("keep a user's own term together", () => {
    expect(printTerms([{ coefficient: '-2', monomial: 'z(3) + 1' }], 'text')).toBe('-2*(z(3) + 1)');
    expect(printTerms([{ coefficient: '-1', monomial: 'zstar(2,1)' }], 'gp')).toBe('-(zetamult([2,1]) + zeta(3))');
    expect(printTerms([{ coefficient: '2', monomial: '3^(1/2)' }], 'latex')).toBe('2 \\cdot 3^{\\frac{1}{2}}');
  });
});

/** A seeded expression of any shape, as text. Its value is positive. */
function randomExpression(random: ReturnType<typeof seededRandom>, depth: number): string {
  const inner = () => `(${randomExpression(random, depth - 1)})`;
  const leaves = [
    ...['2', '7', '0.25', '3e-5', '2e30', '4!', 'binomial(6,2)', 'pi', 'e', 'catalan', 'eulergamma', 'ln2', 'z(3)'],
    ...['z(2,3)', 'z(-3,1)', '-z(-2)', 'Li(4,1/2)', '-Li(2,-1/2)', '-zp(2,2,-1)', 'zstar(2,1)'],
    ...['sum(H(n+1,2)/(n*2^n), n=2)', 'sum(ln2*n*e*H(n)^2/(n+1)^4)', 'sum(catalan*(n+2)/2^n, n=0)'],
  ];
  const shapes = [
    () => inner() + random.pick(['+', '*', '*', '/']) + inner(),
    () => `${inner()}*${inner()}/${inner()}*${inner()}`,
    () => `${inner()}^${random.pick(['2', '12', '(-1)', '(1/3)', 'ln2', '0.5'])}`,
    () => `${random.pick(['sqrt', 'atan'])}${inner()}`,
    () => `${random.pick(['exp', 'sin', 'cos'])}(1/(1+${inner()}))`,
    () => `log(3+${inner()}) - 1`,
  ];
  return depth === 0 || random.integer(0, 4) === 0 ? random.pick(leaves) : random.pick(shapes)();
}

describe('a printed expression', () => {
  it.each(FORMATS)('in the format %s reads back with the same value', (format) => {
    const random = seededRandom(11);
    const seeded = Array.from({ length: 150 }, (_, round) => randomExpression(random, 1 + (round % 3)));
    for (const text of [...seeded, ...SPELLINGS.map(([typed]) => typed)]) {
      const printed = printExpression(readExpression(text), format);
      // Typed decimals come back as fractions from FORM, so the two agree only to the digits that both have.
      const [before, after] = [readExpression(text), readBack(printed, format)].map((tree) =>
        evaluateExpression(tree, 150),
      );
      expect(before!.overlaps(after!), printed).toBe(true);
    }
  });
});

describe('LaTeX', () => {
  it('is typeset by KaTeX, and reads back with the same value', () => {
    for (const expression of EXPRESSIONS) {
      const latex = printExpression(expression, 'latex');
      expect(katex.renderToString(latex, { strict: 'error' })).toContain('katex');
      expect(digitsOf(latex), latex).toBe(digitsOf(printExpression(expression, 'text')));
    }
  });

  it.each([
    ['ln2*z(3)', '\\zeta(3)\\,\\ln 2'],
    ['ln2^2*log(3)*5*pi', '5\\,\\pi\\,\\ln^{2} 2\\,\\ln\\left(3\\right)'],
    ['pi*(1/2*ln2)*z(3)', '\\pi \\cdot \\frac{1}{2}\\,\\zeta(3)\\,\\ln 2'],
    ['ln2*z(3)/(ln2*pi)', '\\frac{\\zeta(3)\\,\\ln 2}{\\pi\\,\\ln 2}'],
    ['ln2*sum(1/n^2)', '\\left(\\sum_{n=1}^{\\infty} \\frac{1}{n^{2}}\\right)\\,\\ln 2'],
  ])('sets the logarithms of %s last', (text, expected) => {
    expect(printExpression(readExpression(text), 'latex')).toBe(expected);
  });

  it.each([
    ['z(3)', '\\sum_{n > 0} \\frac{1}{n^{3}}'],
    ['z(-2,1,-1)', '\\sum_{n_{1} > n_{2} > n_{3} > 0} \\frac{(-1)^{n_{1} + n_{3}}}{n_{1}^{2}\\,n_{2}\\,n_{3}}'],
    ['zstar(2,1)', '\\sum_{n_{1} \\ge n_{2} > 0} \\frac{1}{n_{1}^{2}\\,n_{2}}'],
    ['Li(4,1/2)', '\\sum_{n > 0} \\frac{1}{2^{n}\\,n^{4}}'],
    ['2*z(3)', undefined],
  ])('gives the defining series of %s', (text, expected) => {
    expect(definingSeries(readExpression(text))).toBe(expected);
  });
});

describe.skipIf(!findTool('gp'))('the gp format', () => {
  it('runs in gp, and has the same value there', () => {
    const cases = [
      ...formulas(40).map((formula) => (['gp', 'text'] as const).map((format) => printTerms(termsOf(formula), format))),
      ...EXPRESSIONS.map((tree) => (['gp', 'text'] as const).map((format) => printExpression(tree, format))),
    ];
    const checks = cases.map(([gp, text]) => {
      const { value, radius } = evaluate(text!, { digits: 40 });
      return `print(abs((${gp}) - (${value})) <= ${radius} + 1e-60)`;
    });
    const agreed = runGp(['default(realprecision, 120)', ...checks].join('\n'));
    expect(cases.filter((_, place) => agreed[place] !== '1')).toEqual([]);
  });
});

describe.skipIf(!findTool('form'))('the form format', () => {
  /** What FORM prints for each expression, after the statements. */
  function runForm(expressions: string[], statements = '') {
    const folder = mkdtempSync(join(tmpdir(), 'zetamine-form-'));
    try {
      const locals = expressions.map((expression, place) => `Local F${place} = ${expression};`);
      writeFileSync(
        join(folder, 'test.frm'),
        [FORM_DECLARATIONS, ...locals, statements, 'Print;', '.end\n'].join('\n'),
      );
      const output = execFileSync('form', ['-q', 'test.frm'], { cwd: folder, encoding: 'utf8' });
      return [...output.replace(/[\s\\]/g, '').matchAll(/F\d+=([^;]*);/g)].map(([, value]) => value!);
    } finally {
      rmSync(folder, { recursive: true });
    }
  }

  it('runs in FORM, whose own printing reads back with the same value', () => {
    const all = [...formulas(40), randomFormula(1, 90, 465)];
    const printed = runForm(all.map((formula) => printTerms(termsOf(formula), 'form')));
    expect(printed.map((text) => digitsOf(text))).toEqual(
      all.map((formula) => digitsOf(printTerms(termsOf(formula), 'text'))),
    );
  });

  it('runs for every kind of expression', () => {
    expect(runForm(EXPRESSIONS.map((tree) => printExpression(tree, 'form')))).toHaveLength(EXPRESSIONS.length);
    expect(runForm([printExpression(readExpression('-2^2 + 2^3^2 - 0.25*3!/2^-1'), 'form')])).toEqual(['505']);
  });
});

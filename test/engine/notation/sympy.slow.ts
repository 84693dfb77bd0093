// Runs the format for SymPy in SymPy. The functions that it lacks get their values from gp.
import { execFileSync } from 'node:child_process';
import { describe, expect, it } from 'vitest';
import { readExpression } from '../../../src/engine/expansion/read.js';
import { evaluate, reduce } from '../../../src/engine/index.js';
import { typedDigitsOf } from '../../../src/engine/notation/notes.js';
import { printExpression } from '../../../src/engine/notation/print.js';
import { zetamine } from '../../support/cli.js';
import { findTool, hasSympy } from '../../support/external-tools.js';
import { SPELLINGS } from './spellings.js';

const EXPRESSIONS = [
  ...SPELLINGS.map(([typed]) => typed),
  ...'2^-3; 2*3/7; (1+2)/7; 1/(2+5)*pi; 2^(1/3); (1/3)^2; 2^2^-1; 0.25/3; 3e30/7; 5!/7; 2^3/3; (-2)^-3; 2^(1-4)'.split(
    '; ',
  ),
  ...'Li(2,1/3); Li(3,-2/3); Li(3,(1+i)/2); Cl(2,pi/3); beta(4); psi(1/3); psi(2,1/3); zetahurwitz(3,2); H(1/3)'.split(
    '; ',
  ),
  ...'polylogmult([2,1],[i,-1]); zp(2,-2,1); G(0,1,-1;1/3); z(5,3)*z(3)/7 + 2; conj(1+i/3); abs(1/3-i); cot(1/3)'.split(
    '; ',
  ),
  ...['2', '-2', '2*i', '-2*i'].flatMap((x) =>
    'asin acos atan asinh acosh atanh log sqrt'.split(' ').map((name) => `${name}(${x} + 0*i)`),
  ),
  'Li(2,3+0*i)',
  '(-8+0*i)^(1/3)',
  '1.2345678901234567890123456789012345678901234567890e-7/3',
];
const REDUCED = 'z(6,2); z(-5,-1); Li(2,i); z(5,3)+i*z(3); sum(1/(3n+1)^3, n=0); Re(Li(3,(1+i)/2)); Li(3,1/9)'.split(
  '; ',
);

const PRELUDE = `
import subprocess
from sympy import *
from sympy.core.function import AppliedUndef
def by_gp(f):
    args, half = list(f.args), len(f.args) // 2
    call = f"zetamult({args})" if f.name == "mzv" else f"polylogmult({args[:half]},{args[half:]})"
    script = 'w = %s; printf("%%.40f %%.40f", real(w), imag(w))' % call.replace("**", "^").replace("pi", "Pi")
    parts = subprocess.run(["gp", "-qf", "-D", "realprecision=45"], input=script, text=True, capture_output=True)
    return sum(Float(part) * unit for part, unit in zip(parts.stdout.split(), (1, I), strict=True))
def show(formula):
    exact = sympify(formula)
    number = N(exact.xreplace({f: by_gp(f) for f in exact.atoms(AppliedUndef)}), 35)
    print(*number.as_real_imag(), exact.has(Float))
`;

/** The inputs to whose formula, pasted into Python, SymPy gives another value, or a float that they do not have. */
function disagreements(inputs: string[], formulas: string[], program = '') {
  const input = [PRELUDE, program, ...formulas.map((formula) => `show(${formula})`)].join('\n');
  const lines = execFileSync('python3', ['-'], { input, encoding: 'utf8' }).trimEnd().split('\n');
  return inputs.flatMap((text, at) => {
    const [re, im, hasFloat] = lines[at]!.split(' ');
    const { value, imaginary = '0', radius } = evaluate(text, { digits: 40 });
    const distance = evaluate(`abs((${re}) - (${value}) + i*((${im}) - (${imaginary})))`, { digits: 3 }).value;
    const isNear = Number(distance) <= 10 * Number(radius) + 1e-30 * (1 + Math.abs(Number(value)));
    const isExact = hasFloat === 'False' || typedDigitsOf(readExpression(text)) !== undefined;
    return isNear && isExact ? [] : [`${text}: ${formulas[at]} gives ${lines[at]}`];
  });
}

describe.skipIf(!findTool('gp') || !hasSympy())('the sympy format', () => {
  it('has the same values there, and stays exact', () => {
    const formulas = [
      ...EXPRESSIONS.map((text) => printExpression(readExpression(text), 'sympy')),
      ...REDUCED.map((text) => reduce(text, { format: 'sympy' }).formula!),
    ];
    expect(disagreements([...EXPRESSIONS, ...REDUCED], formulas)).toEqual([]);
  });

  it.each([
    ['--max-weight 3', ['z(2)', 'z(-2,1)', 'z(-1,-1,1)'], ['2,', '-2,1', '-1,-1,1']],
    ['--family mzv --weight 8 --depth 2', ['z(6,2)', 'z(4,4)'], ['6,2', '4,4']],
    [
      '--family level4 --max-weight 2',
      ['catalan', 'Re(polylogmult([1,1],[i,-1]))'],
      ['"Im",4,(2,),(1,)', '"Re",4,(1,1),(1,2)'],
    ],
  ])('loads the table %s', (selection, inputs, keys) => {
    const { stdout } = zetamine(['table', ...selection.split(' '), '--threads', '1', '--format', 'sympy']);
    const entries = keys.map((key) => `reductions[${key}]`);
    expect(disagreements(inputs, entries, stdout)).toEqual([]);
  });
});

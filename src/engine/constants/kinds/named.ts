// The constants that have a name, and no arguments.
import { Ball, ROUNDING_BITS } from '../../arithmetic/ball.js';
import { catalan, pi } from '../../arithmetic/classical-constants.js';
import { exp } from '../../arithmetic/elementary.js';
import { eulerGamma } from '../../arithmetic/euler-gamma.js';
import type { Control } from '../../support/control.js';
import { type Descriptor, type Format, type GeneratorKind, inEveryFormat, type Profile } from '../descriptor.js';

function named(
  names: Readonly<Record<Format, string>>,
  value: (bits: number, control: Control) => Ball,
  profile?: Profile,
  generatorKind: GeneratorKind = 'other',
): Descriptor<unknown> {
  return {
    spell: inEveryFormat((format) => () => names[format]),
    series: () => undefined,
    compare: () => 0,
    profile: () => profile,
    generatorKind: () => generatorKind,
    evaluate: (constants, bits, control) => constants.map(() => value(bits, control)),
  };
}

export const NAMED = {
  e: named(
    { text: 'e', latex: 'e', gp: 'exp(1)', mathematica: 'E', maple: 'exp(1)', form: 'ee', sympy: 'E', sage: 'e' },
    (bits, control) => exp(Ball.ONE, bits + ROUNDING_BITS, control),
  ),
  eulergamma: named(
    {
      text: 'eulergamma',
      latex: '\\gamma',
      gp: 'Euler',
      mathematica: 'EulerGamma',
      maple: 'gamma',
      form: 'em',
      sympy: 'EulerGamma',
      sage: 'euler_gamma',
    },
    eulerGamma,
  ),
  catalan: named(
    {
      text: 'catalan',
      latex: 'G',
      gp: 'Catalan',
      mathematica: 'Catalan',
      maple: 'Catalan',
      form: 'catalan',
      sympy: 'Catalan',
      sage: 'catalan',
    },
    catalan,
    { weight: 2, level: 4, depth: 1, isOdd: true },
  ),
  pi: named(
    { text: 'pi', latex: '\\pi', gp: 'Pi', mathematica: 'Pi', maple: 'Pi', form: 'pi_', sympy: 'pi', sage: 'pi' },
    pi,
    { weight: 1, level: 4, depth: 1, isOdd: true },
    'pi',
  ),
};

export type NamedConstant = { [Name in keyof typeof NAMED]: { readonly kind: Name } }[keyof typeof NAMED];

// Named formulas as the fields of a result, and in words.
import { polynomialText } from '../../arithmetic/polynomial/integer-polynomial.js';
import type { Format } from '../../constants/descriptor.js';
import { printAsFactor, printExpression } from '../../notation/print.js';
import type { IdentifyCandidate } from '../results.js';
import { chanceOf } from './chance.js';
import type { Name } from './name-number.js';

export function describeCandidate(name: Name, format: Format = 'text'): IdentifyCandidate {
  const { expression, summands, log10Count, digitsNeeded, agreeingDigits, polynomial } = name;
  return {
    formula: printExpression(expression, format),
    latex: printExpression(expression, 'latex'),
    terms: summands.map(({ coefficient, term }) => ({
      coefficient: `${coefficient}`,
      monomial: printAsFactor(term, 'text'),
    })),
    chance: chanceOf(log10Count),
    digitsNeeded,
    ...(agreeingDigits !== undefined && { agreeingDigits }),
    ...(polynomial && { polynomial: polynomialText(polynomial) }),
  };
}

const chanceText = (chance: number): string => (chance < 1e-3 ? chance.toExponential() : `${chance}`);

const rootRemarks = ({ polynomial }: IdentifyCandidate): string[] =>
  polynomial ? [`It is a root of ${polynomial}.`] : [];

/** What follows the best formula: its polynomial, and the others. */
export function describeRivals([best, ...others]: readonly IdentifyCandidate[]): string[] {
  const rivals = others.map(({ formula, chance, agreeingDigits }) => {
    const agreement = agreeingDigits === undefined ? '' : `, on ${agreeingDigits} digits`;
    return `Less likely: ${formula} (chance ${chanceText(chance)}${agreement}).`;
  });
  return [...(best ? rootRemarks(best) : []), ...rivals];
}

/** For candidates that no check has confirmed. There is at least one. */
export function describeCandidates(candidates: readonly IdentifyCandidate[], namesBest: boolean): string[] {
  const { formula, chance, digitsNeeded, agreeingDigits } = candidates[0]!;
  const fit = `A random decimal would fit as well with a chance of ${chanceText(chance)}.`;
  const noise = `It agrees with only ${agreeingDigits} of the digits, so it is right only if the others are wrong.`;
  return [
    `Unconfirmed candidate${namesBest ? `: ${formula}` : ''}. ${fit} ${digitsNeeded} correct digits would confirm it.`,
    ...(agreeingDigits === undefined ? [] : [noise]),
    ...describeRivals(candidates),
  ];
}

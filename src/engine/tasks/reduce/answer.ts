import type { PaperMatch } from '../../compendium/catalogue/identity.js';
import { describeCandidates } from '../identify/candidates.js';
import type { ReduceResult } from '../results.js';
import type { Answer } from '../task.js';
import { complexText, howChecked, unconfirmed } from '../wording.js';

function citation(matches: readonly PaperMatch[]): string[] {
  const equations = matches.map(({ equation, parameters, standing }) => {
    const values = Object.entries(parameters).map(([name, value]) => `${name} = ${value}`);
    return `${equation} (${[...values, `${standing} there`].join(', ')})`;
  });
  const noun = equations.length === 1 ? 'equation' : 'equations';
  return equations.length > 0 ? [`In Borwein, Bradley and Broadhurst (1997): ${noun} ${equations.join(', ')}.`] : [];
}

function route({ basis, terms = [] }: ReduceResult): string {
  if (basis === 'closed-form') return 'From a known closed form,';
  if (basis === 'terms') return 'Found in the given terms';
  if (basis === 'catalogue') return 'Found';
  if (basis !== 'pi') return `Found in the ${basis} basis`;
  if (terms.every(({ monomial }) => monomial === '1')) return 'Found to be rational,';
  const has = (pattern: RegExp): boolean => terms.some(({ monomial }) => pattern.test(monomial));
  const kinds = [has(/pi(?![^(]*\))/) && 'powers of pi', has(/z\(/) && 'even zeta values'].filter(Boolean);
  return kinds.length > 0 ? `Found in ${kinds.join(' and ')},` : 'Found to be algebraic,';
}

export function answer(result: ReduceResult): Answer {
  const { input, status, formula, candidate, candidates = [], reason = '', paper = [], notes } = result;
  const closing = [...notes, ...citation(paper)];
  if (status === 'found') {
    const headline = formula === undefined ? `${input}: ${status}` : `${input} = ${formula}`;
    return { headline, remarks: [`${route(result)} ${howChecked(result)}`, ...closing] };
  }
  if (candidates.length > 0)
    return { headline: `${input}: ${status}`, remarks: [...describeCandidates(candidates, true), ...closing] };
  const guess = candidate ? [unconfirmed(candidate.formula, candidate.digitsNeeded)] : [];
  // Past the levels there is no other basis to name, so the value is all that is left to give.
  const isPastLevels = [reason, ...notes].some((sentence) => /level\d basis/.test(sentence));
  const value = isPastLevels ? [`Its value is ${complexText(result.value, result.imaginary)}.`] : [];
  return { headline: `${input}: ${status}`, remarks: [...value, reason, ...guess, ...closing] };
}

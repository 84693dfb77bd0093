import { kindOfMonomial, widerKind } from '../../bases/classify.js';
import type { Format, GeneratorKind } from '../../constants/descriptor.js';
import { readExpression } from '../../expansion/read.js';
import { toFormula } from '../../expansion/to-formula.js';
import type { Expression } from '../../notation/expression.js';
import { parseExpression } from '../../notation/parse.js';
import { printAsFactor } from '../../notation/print.js';
import { isTaken, splitDefinition, symbolsFor } from '../../notation/term-names.js';
import { InputError } from '../../support/errors.js';
import { enforceLimit } from '../../support/limits.js';
import { memoise } from '../../support/memoise.js';
import type { MonomialFacts } from '../describe-reduction.js';
import type { ReduceOptions } from '../options.js';
import { itemsOf, readEach } from '../parse-list.js';
import type { Searches } from './fit.js';

export interface GivenTerm extends MonomialFacts {
  expression: Expression;
}

/** The option `terms`, as it was read. */
export interface GivenTerms {
  terms: GivenTerm[];
  notes: string[];
  /** When they serve many inputs. */
  sharedSearches?(terms: readonly GivenTerm[]): Searches;
}

/** `shown` is the tree to print in its place. */
export function givenTerm(expression: Expression, shown = (_: Format): Expression => expression): GivenTerm {
  const kinds = toFormula(expression)?.terms.map(({ monomial }) => kindOfMonomial(monomial)) ?? ['other'];
  const printed = memoise(String, (format: Format) => printAsFactor(shown(format), format));
  const kind = kinds.reduce<GeneratorKind>(widerKind, 'pi');
  return { expression, name: printed('text'), printed, kind, irreducibles: [] };
}

function checkedItems(options: ReduceOptions): string[] {
  const others = ['with', 'weight', 'maxWeight'] as const;
  const clash = (options.basis ?? 'auto') === 'auto' ? others.find((name) => options[name] !== undefined) : 'basis';
  if (clash)
    throw new InputError('option', `The option terms gives the whole basis, so the option ${clash} has no use`);
  const items = itemsOf(options.terms);
  if (items.length === 0) throw new InputError('option', 'The option terms needs at least one term');
  enforceLimit('relationSize', items.length + 1, `A basis of ${items.length} terms`);
  return items;
}

/** A term may have a name, by which answers show it and later terms may use it. `placeOf` says where one came from. */
export function readTerms(options: ReduceOptions, placeOf?: (place: number) => string | undefined): GivenTerms {
  const { order } = options;
  const items = checkedItems(options);
  const given = items.map((item) => splitDefinition(item).name);
  const names = new Map<string, Expression>();
  const notes = new Set<string>();

  function usable(name: string | undefined): string | undefined {
    if (name === undefined) return undefined;
    const isRepeated = given.indexOf(name) !== given.lastIndexOf(name);
    if (!isRepeated && !isTaken(name)) return name;
    const cause = isRepeated ? 'is given twice' : 'has a meaning of its own';
    notes.add(`The name ${name} ${cause}, so it is not used: the term is shown by its value.`);
    return undefined;
  }

  function readTerm(item: string): GivenTerm {
    const { name: typed, value } = splitDefinition(item);
    const earlier = [...names.keys()].filter((each) => value.includes(each));
    const expression = readExpression(value, { order, names });
    const name = usable(typed);
    if (name) names.set(name, parseExpression(value, { order, names }));
    const shown = (format: Format): Expression => {
      if (name) return symbolsFor([name], format).get(name)!;
      return earlier.length === 0 ? expression : readExpression(value, { order, names: symbolsFor(earlier, format) });
    };
    return givenTerm(expression, shown);
  }

  return {
    terms: readEach(items, readTerm, (place) => placeOf?.(place) ?? `Item ${place} of the option terms`),
    notes: [...notes],
  };
}

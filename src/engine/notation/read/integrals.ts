// The sign of integration, its bounds, and how far its integrand reaches.
import {
  addition,
  direct,
  type Expression,
  factorsOf,
  holdsVariable,
  INFINITY,
  negatedValue,
  negation,
  type Part,
  product,
} from '../expression.js';
import { readArithmetic } from './arithmetic.js';
import { differentialAhead, differentialName, withoutDifferential } from './differential.js';
import { LETTER_SOURCE, outsideOf, readLetter } from './letters.js';
import { bind, openBinding, readBound, readRangeCall, readScriptBound } from './ranges.js';
import type { Name, Reader } from './reader.js';

const NAMED_BOUND = new RegExp(`[({]\\s*(?:${LETTER_SOURCE})\\s*=`, 'y');

interface Bounds {
  from?: Expression;
  to?: Expression;
  /** The x of \int_{x=0}. */
  letter?: string;
}

function readScript(reader: Reader, bounds: Bounds): Expression {
  if (!reader.sees(NAMED_BOUND)) return readScriptBound(reader);
  return reader.bracketed(() => {
    bounds.letter = readLetter(reader);
    reader.accept(/=/y);
    return readBound(reader);
  });
}

function readBounds(reader: Reader): Bounds {
  if (reader.accept(/_\s*(?:R|\{\s*(?:R|\{\s*R\s*\})\s*\})(?!\s*[_^])/y))
    return { from: negation(INFINITY), to: INFINITY };
  const bounds: Bounds = {};
  for (let script = reader.accept(/[_^]/y); script; script = reader.accept(/[_^]/y)) {
    const end = script === '_' ? 'from' : 'to';
    if (bounds[end]) reader.fail('syntax', 'This integral has that bound already');
    bounds[end] = readScript(reader, bounds);
  }
  return bounds;
}

/** The terms as far as the one that holds the differential. */
function readTerms(reader: Reader, differential: string): Part[] {
  const terms = [direct(readArithmetic(reader, 'product'))];
  while (!holdsVariable(terms.at(-1)!.value, differential)) {
    const sign = reader.expect(/[+-]/y, 'the differential of this integral');
    terms.push({ value: readArithmetic(reader, 'product'), inverse: sign === '-' });
  }
  return terms;
}

/** \int_a^b f dx. The differential may also stand first, or in a numerator, and the integrand then ends at + or -. */
function readIntegralSign(reader: Reader, { position }: Name): Expression {
  const { from, to, letter: named } = readBounds(reader);
  if (!from || !to) reader.fail('unsupported', 'Only definite integrals are covered: give both bounds', position);
  const letter = differentialAhead(reader);
  if (letter && named && letter !== named)
    reader.fail('syntax', `The bounds are of ${named}, but the differential is of ${letter}`, position);
  const binding = openBinding(reader, 'integral', letter ?? named, { from, to });
  const { scope } = binding;
  if (!letter) {
    const integrand = readArithmetic(reader, 'product');
    if (reader.sees(/[+-]/y)) reader.fail('syntax', 'Without a differential, it is unclear where this integrand ends');
    return bind(reader, [binding], integrand, position);
  }
  scope.hasDifferential = true;
  const differential = differentialName(scope);
  const terms = readTerms(reader, differential);
  const { value, inverse } = terms.pop()!;
  // Constant factors after the differential stand outside.
  const factors = factorsOf(negatedValue(value) ?? value);
  const end =
    factors.findLastIndex(
      (factor) => holdsVariable(factor.value, differential) || holdsVariable(factor.value, scope.name),
    ) + 1;
  const last = withoutDifferential(product(factors.slice(0, end)), differential);
  const isClosed = factors[end - 1]!.value.kind === 'variable' && holdsVariable(factors[end - 1]!.value, differential);
  if (!last || (terms.length > 0 && !isClosed)) {
    reader.fail('syntax', `The differential d${letter} must be a factor of the whole integrand, and once`, position);
  }
  const integrand = addition([...terms, { value: last, inverse: inverse !== (negatedValue(value) !== undefined) }]);
  const outside = factors.slice(end).map((factor) => ({ ...factor, value: outsideOf(scope, factor.value) }));
  return product([direct(bind(reader, [binding], integrand, position)), ...outside]);
}

export const readIntegral = (reader: Reader, name: Name): Expression =>
  !name.text.startsWith('\\') && reader.sees(/[([]/y)
    ? readRangeCall(reader, 'integral', name.position)
    : reader.nested(1, () => readIntegralSign(reader, name));

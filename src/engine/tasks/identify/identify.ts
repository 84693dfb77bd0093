import type { Expression } from '../../notation/expression.js';
import { readingNotes } from '../../notation/notes.js';
import { Control, type ControlOptions } from '../../support/control.js';
import { TimeoutError } from '../../support/errors.js';
import type { IdentifyOptions } from '../options.js';
import type { IdentifyResult } from '../results.js';
import { OUT_OF_TIME } from '../search-numbers.js';
import type { Answer, Task } from '../task.js';
import { howChecked } from '../wording.js';
import { describeCandidate, describeCandidates, describeRivals } from './candidates.js';
import { identifyMeasurement, readGiven, withGoodDigits } from './identify-measurement.js';
import { isInexact, type Measurement, printMeasurement, readMeasurement } from './measurement.js';

const read = (input: string, options: IdentifyOptions): { measurement: Measurement; given: Expression[] } => ({
  measurement: readMeasurement(input, options),
  given: readGiven(options),
});

function identify(input: string, options: IdentifyOptions & ControlOptions = {}): IdentifyResult {
  const { measurement, given } = read(input, options);
  const { expression } = measurement;
  const isTyped = isInexact(measurement);
  const trusted = withGoodDigits(measurement, isTyped ? options.digits : undefined);
  const notes = [...new Set([expression, ...given].flatMap(readingNotes)), ...trusted.notes];
  const asRead = printMeasurement(measurement);
  try {
    const mostDigits = isTyped ? undefined : options.digits;
    const { names, ...verdict } = identifyMeasurement(trusted.measurement, given, new Control(options), mostDigits);
    const candidates = names.map((name) => describeCandidate(name, options.format));
    const found = verdict.status === 'found' && { formula: candidates[0]!.formula };
    return { input: asRead, ...verdict, ...found, candidates, notes };
  } catch (error) {
    if (!(error instanceof TimeoutError)) throw error;
    // The number has no value yet, and so no bound.
    return { input: asRead, status: 'inconclusive', digits: 0, bound: '1', reason: OUT_OF_TIME, candidates: [], notes };
  }
}

function answer(result: IdentifyResult): Answer {
  const { input, status, formula, candidates, reason = '', notes } = result;
  const [best] = candidates;
  if (status === 'found') {
    const headline = formula === undefined ? `${input}: ${status}` : `${input} = ${formula}`;
    return { headline, remarks: [`Found ${howChecked(result)}`, ...describeRivals(candidates), ...notes] };
  }
  if (!best) return { headline: `${input}: ${status}`, remarks: [reason, ...notes] };
  return { headline: `${input} ≈ ${best.formula}`, remarks: [...describeCandidates(candidates, false), ...notes] };
}

export const task: Task<string, IdentifyOptions, IdentifyResult> = { check: read, run: identify, answer };

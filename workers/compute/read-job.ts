import { parseEquation, parseExpression } from '../../src/engine/notation/parse.js';
import { printExpression } from '../../src/engine/notation/print.js';
import { printMeasurement, readMeasurement } from '../../src/engine/tasks/identify/measurement.js';
import { entryOf, type TaskRequest } from '../../src/engine/tasks/registry.js';
import { checkRequest } from '../../src/engine/tasks/requests.js';
import { storedSumFor } from '../../src/engine/tasks/table/stored-answers.js';
import type { Caption } from '../../src/service/records.js';

const TITLE_LENGTH = 200;
const LONGEST_TYPESET = 2000;

function inputsOf(request: TaskRequest): readonly string[] {
  if ('inputs' in request) return request.inputs;
  return 'input' in request ? [request.input] : [];
}

function titleOf(request: TaskRequest): string {
  if (request.kind === 'census') return request.name;
  if (request.kind === 'compendium') return request.equation ? `Equation ${request.equation}` : 'Every equation';
  const text = inputsOf(request).join('; ');
  return text.length > TITLE_LENGTH ? `${text.slice(0, TITLE_LENGTH).replace(/\p{Cs}$/u, '')}…` : text;
}

function latexOf(request: TaskRequest): string[] {
  const inputs = inputsOf(request);
  if (inputs.join('').length > LONGEST_TYPESET) return [];
  const options = { order: 'order' in request ? request.order : undefined };
  if (request.kind === 'identify') return [printMeasurement(readMeasurement(request.input, options), 'latex')];
  if (!('input' in request && entryOf(request.kind).takes === 'equation'))
    return inputs.map((input) => printExpression(parseExpression(input, options), 'latex'));
  const { left, right } = parseEquation(request.input, options);
  return [`${printExpression(left, 'latex')} = ${printExpression(right, 'latex')}`];
}

/** Refuses a bad request. Of a good one it gives the caption, and the stored row that could answer it. */
export async function readJob(
  request: TaskRequest,
): Promise<{ caption: Caption; storedSum: ReturnType<typeof storedSumFor> }> {
  await checkRequest(request);
  return { caption: { title: titleOf(request), latex: latexOf(request) }, storedSum: storedSumFor(request) };
}

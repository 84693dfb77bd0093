// Runs a command that answers a question about its inputs.
import { readExpression } from '../engine/expansion/read.js';
import { checkOptions } from '../engine/tasks/option-spec.js';
import type { ReduceOptions } from '../engine/tasks/options.js';
import { entryOf, type TaskKind } from '../engine/tasks/registry.js';
import { perform } from '../engine/tasks/requests.js';
import { exitCodeOfResult, raiseExitCode } from './exit.js';
import { inForeground } from './foreground.js';
import { eachInput, gatherInputs, type Input, reportFault } from './gather.js';
import { proofResources } from './proofs.js';
import { type Labels, ResultWriter } from './result-writer.js';

/** Beside these, the flags are the task's options. */
export interface ComputeFlags extends Pick<ReduceOptions, 'order' | 'format' | 'terms'> {
  file?: string;
  json?: boolean;
  certificate?: string;
  checkpoint?: string;
}

type Run = (subject: string | string[]) => object | Promise<object>;

export async function compute(kind: TaskKind, args: readonly string[], flags: ComputeFlags): Promise<void> {
  const { file, json, certificate, checkpoint: path, ...options } = flags;
  const entry = entryOf(kind);
  checkOptions(options, entry.options);
  if (options.terms !== undefined) options.terms = await (await import('./terms-file.js')).termsWithFiles(options);
  const { task: single } = await entry.load();
  const isLone = file === undefined && args.length <= 1 && args[0] !== '-';
  const task = (!isLone && single.forMany?.(options)) || single;
  const source = { command: kind, takes: entry.takes, args, file };
  const proofs = 'certificate' in entry.options ? proofResources(certificate, file, path) : {};
  const writer = new ResultWriter(task.answer!, flags);

  const runHere: Run = (subject) =>
    inForeground((control) => perform(kind, task, subject, { ...options, ...proofs, ...control }));

  async function withRunner(inputs: string[], use: (run: Run) => Promise<void>): Promise<void> {
    if (path === undefined) return use(runHere);
    const { withCheckpoint } = await import('./checkpoint/with-checkpoint.js');
    await withCheckpoint({ kind, inputs, options, path }, proofs.onCertificate, use);
  }

  function write(result: object, labels: Labels): void {
    writer.write(result, labels);
    raiseExitCode(exitCodeOfResult(result));
  }

  /** A fault is reported, and the other inputs go on. */
  async function attempt(input: Input, use: (text: string) => unknown): Promise<void> {
    try {
      if (input.error) throw input.error;
      await use(input.text);
    } catch (error) {
      reportFault(error, input, json);
    }
  }

  async function answerEach(inputs: AsyncIterable<Input> | Input[], run: Run): Promise<void> {
    for await (const input of inputs)
      await attempt(input, async (text) => write(await run(text), { label: input.label }));
  }

  if (entry.takes === 'expressions') {
    // A relation among some of the numbers would answer another question, so every fault is reported and none is run.
    const inputs = await gatherInputs(source);
    const labels = inputs.some(({ label }) => label) ? inputs.map(({ label = '' }) => label) : undefined;
    const texts: string[] = [];
    for (const input of inputs) await attempt(input, (text) => readExpression(text, options) && texts.push(text));
    if (texts.length === inputs.length) await withRunner(texts, async (run) => write(await run(texts), { labels }));
  } else if (path === undefined) {
    await answerEach(eachInput(source, true), runHere);
  } else {
    // A checkpoint is that of the whole list, so the list is read to its end first.
    const inputs = await gatherInputs(source);
    const texts = inputs.flatMap((input) => (input.error ? [] : [input.text]));
    await withRunner(texts, (run) => answerEach(inputs, run));
  }
  writer.end();
}

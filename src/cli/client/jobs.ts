import type { Format } from '../../engine/constants/descriptor.js';
import { InputError } from '../../engine/support/errors.js';
import type { ReduceOptions } from '../../engine/tasks/options.js';
import { entryOf, TASK_KINDS } from '../../engine/tasks/registry.js';
import type { Job } from '../../service/records.js';
import { printError } from '../errors.js';
import { EXIT, exitCodeOfError, exitCodeOfResult, raiseExitCode } from '../exit.js';
import { gatherInputs, type Input, reportFault } from '../gather.js';
import { ProgressLine, progressText } from '../progress-line.js';
import { ResultWriter } from '../result-writer.js';
import { type ClientFlags, Connection, errorOf } from './connection.js';

export type SubmitFlags = ClientFlags & { file?: string; format?: Format; terms?: ReduceOptions['terms'] };

/** Prints jobs, waiting for them if it is asked to. */
export class JobPrinter {
  private writer: ResultWriter | undefined;

  constructor(
    private readonly connection: Connection,
    private readonly flags: ClientFlags,
  ) {}

  async print(submitted: Job, label?: string): Promise<void> {
    const job = this.flags.wait ? await this.waitFor(submitted) : submitted;
    const error = job.error && errorOf(job.error);
    if (this.flags.json) console.log(JSON.stringify({ label, ...job }));
    else if (job.result) await this.printResult(job, job.result, label);
    else if (error) printError(error, 'input' in job.request ? job.request.input : undefined);
    else console.log(`Job ${job.id} is ${job.state}${job.progress ? `: ${progressText(job.progress)}` : ''}`);

    if (job.result) raiseExitCode(exitCodeOfResult(job.result));
    if (error) raiseExitCode(exitCodeOfError(error));
    if (job.state === 'cancelled' && this.flags.wait) raiseExitCode(EXIT.failure);
  }

  end(): void {
    this.writer?.end();
  }

  private async printResult({ kind, request }: Job, result: object, label?: string): Promise<void> {
    const { answer } = (await entryOf(kind).load()).task;
    if (!answer) {
      console.log(JSON.stringify(result, undefined, 2));
      return;
    }
    this.writer ??= new ResultWriter(answer, { format: 'format' in request ? request.format : undefined });
    this.writer.write(result, { label });
  }

  private waitFor({ id }: Job): Promise<Job> {
    const line = new ProgressLine();
    const show = ({ state, progress }: Job): void => line.show(() => (progress ? progressText(progress) : state));
    return this.connection.waitFor(`/v1/jobs/${id}`, show).finally(() => line.clear());
  }
}

function ifBadInput(error: unknown): InputError {
  if (error instanceof InputError) return error;
  throw error;
}

/** The `submit` command: a job for each input, or for `relate` one for them all. A bad input loses no other. */
export async function submit(words: string[], { url, wait, json, file, ...options }: SubmitFlags): Promise<void> {
  const named = TASK_KINDS.find((each) => each === words[0] && entryOf(each).command);
  const [kind, texts] = named ? [named, words.slice(1)] : (['reduce', words] as const);
  const { takes } = entryOf(kind);
  if (options.terms !== undefined) options.terms = await (await import('../terms-file.js')).termsWithFiles(options);
  const inputs = await gatherInputs({ command: 'submit', takes, args: texts, file });
  const connection = new Connection(url);
  const printer = new JobPrinter(connection, { wait, json });
  const post = (content: object): Promise<Job> => connection.call('POST', '/v1/jobs', { kind, ...content, ...options });
  const show = async (job: Job, label?: string): Promise<void> =>
    wait || json ? printer.print(job, label) : console.log(job.id);

  if (takes === 'expressions') {
    const numbers = inputs.flatMap((input) => (input.error ? [] : [input.text]));
    for (const input of inputs) if (input.error) reportFault(input.error, input, json);
    if (numbers.length === inputs.length) await show(await post({ inputs: numbers }));
    return;
  }

  // All are submitted before any is awaited, so that the workers have them at once.
  const answers: [Input, Job | InputError][] = [];
  try {
    for (const input of inputs)
      answers.push([input, input.error ?? (await post({ input: input.text }).catch(ifBadInput))]);
  } finally {
    for (const [input, answer] of answers) {
      if (answer instanceof InputError) reportFault(answer, input, json);
      else await show(answer, input.label);
    }
    printer.end();
  }
}

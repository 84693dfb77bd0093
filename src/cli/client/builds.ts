import { InputError } from '../../engine/support/errors.js';
import type { ReadOptions, Selection } from '../../engine/tasks/options.js';
import type { Build, Rejected } from '../../service/records.js';
import { printError } from '../errors.js';
import { EXIT, raiseExitCode } from '../exit.js';
import { ProgressLine } from '../progress-line.js';
import { durationText } from '../table/progress-bar.js';
import { type ClientFlags, Connection, errorOf, queryOf } from './connection.js';

export type BuildFlags = ClientFlags & Selection & ReadOptions & { file?: string; prove?: boolean };

export const countText = (count: number): string => count.toLocaleString('en');

function countsText({ total, done, skipped, failed, unproved, secondsLeft }: Build): string {
  const parts = [
    `${countText(done)} of ${countText(total)} sums`,
    skipped > 0 && `${countText(skipped)} stored before`,
    failed > 0 && `${countText(failed)} failed`,
    unproved !== undefined && unproved > 0 && `${countText(unproved)} not proved`,
    secondsLeft !== undefined && `${durationText(secondsLeft)} left`,
  ];
  return parts.filter(Boolean).join(', ');
}

export const buildText = (build: Build): string => `Build ${build.id} is ${build.state}: ${countsText(build)}`;

/** Prints a build, after waiting for it if it is asked to. */
export async function printBuild(connection: Connection, started: Build, { wait, json }: ClientFlags): Promise<void> {
  const line = new ProgressLine();
  const show = (build: Build): void => line.show(() => countsText(build));
  const build = wait ? await connection.waitFor(`/v1/builds/${started.id}`, show).finally(() => line.clear()) : started;
  console.log(json ? JSON.stringify(build) : buildText(build));
  if (build.error && !json) printError(build.error.message);
  if (build.state === 'failed' || (wait && build.state === 'cancelled')) raiseExitCode(EXIT.failure);
}

function reportRejected({ count, lines }: Rejected): void {
  for (const failure of lines) printError(errorOf(failure), undefined, `line ${failure.line}: `);
  if (count > lines.length) printError(`${countText(count - lines.length)} more lines are not sums`);
  raiseExitCode(EXIT.badInput);
}

async function upload(
  connection: Connection,
  file: string,
  options: Omit<BuildFlags, keyof ClientFlags>,
): Promise<Build> {
  const { basis, order, prove, ...selection } = options;
  if (Object.keys(selection).length > 0) throw new InputError('option', 'Give a selection or --file, not both');
  const { printNotice, readBytes } = await import('../input.js');
  const bytes = await readBytes(file);
  const build = await connection.call<Build>('POST', `/v1/builds/upload${queryOf({ basis, order, prove })}`, bytes);
  for (const notice of build.notices ?? []) printNotice(notice);
  return build;
}

/** The `build` command. */
export async function startBuild({ url, wait, json, file, ...options }: BuildFlags): Promise<void> {
  const connection = new Connection(url);
  const build =
    file === undefined
      ? await connection.call<Build>('POST', '/v1/builds', options)
      : await upload(connection, file, options);
  if (build.rejected) reportRejected(build.rejected);
  if (wait || json) await printBuild(connection, build, { wait, json });
  else console.log(build.id);
}

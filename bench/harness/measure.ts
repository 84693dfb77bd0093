import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { HAS_GNU_TIME, PIN } from './machine.js';
import { median } from './statistics.js';

/** A command to time. */
export interface Program {
  readonly name: string;
  readonly command: readonly string[];
  readonly input?: string;
  /**
   * `warm`: the program times itself, and prints a line `seconds T` for each repetition.
   * `process`: the whole process is timed. Either way, the rest of its output is its answer.
   */
  readonly timing: 'warm' | 'process';
  /** Processes to run; 1 by default. */
  readonly runs?: number;
  /** Divides the time, to give that of one item. */
  readonly items?: number;
  /** The code with which it ends when all is well; 0 by default. */
  readonly exitCodes?: readonly number[];
  /** Leaves it free to use every core. */
  readonly unpinned?: boolean;
}

export interface Measurement {
  /** When `capped`, the time is only a lower bound; when `failed`, the answer is the error message. */
  readonly status: 'done' | 'capped' | 'failed';
  readonly seconds: number;
  readonly peakBytes?: number;
  readonly answer: string;
}

interface Run extends Omit<Measurement, 'seconds'> {
  readonly samples: number[];
}

const TIME_LINE = /^seconds (\S+)\n?/gm;
const PEAK_LINE = /peak kilobytes (\d+)\n$/;

/** The program gets its own process group, so that stopping it also stops what it started. */
async function runOnce(program: Program, capSeconds: number): Promise<Run> {
  const meter = HAS_GNU_TIME ? ['time', '-f', 'peak kilobytes %M'] : [];
  const [command, ...args] = [...(program.unpinned ? [] : PIN), ...meter, ...program.command];
  const start = performance.now();
  const child = spawn(command!, args, { detached: true });
  const stop = (): void => void process.kill(-child.pid!, 'SIGKILL');
  const interrupt = (): never => {
    stop();
    process.exit(130);
  };
  process.on('SIGINT', interrupt).on('SIGTERM', interrupt);
  const timer = Number.isFinite(capSeconds) ? setTimeout(stop, 1000 * capSeconds) : undefined;
  // A program that ends without reading its input is judged by its exit code.
  child.stdin.on('error', () => {}).end(program.input);
  const [output, errors, [code]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, 'close')]);
  const elapsed = (performance.now() - start) / 1000;
  clearTimeout(timer);
  process.off('SIGINT', interrupt).off('SIGTERM', interrupt);

  if (elapsed >= capSeconds) return { status: 'capped', samples: [capSeconds], answer: '' };
  const samples =
    program.timing === 'warm' ? [...output.matchAll(TIME_LINE)].map((line) => Number(line[1])) : [elapsed];
  if (!(program.exitCodes ?? [0]).includes(code) || samples.length === 0)
    return { status: 'failed', samples, answer: errors.replace(PEAK_LINE, '') };
  const peak = errors.match(PEAK_LINE)?.[1];
  const answer = output.replace(TIME_LINE, '').trim();
  return { status: 'done', samples, answer, peakBytes: peak === undefined ? undefined : 1024 * Number(peak) };
}

export async function measure(program: Program, capSeconds = Number.POSITIVE_INFINITY): Promise<Measurement> {
  const samples: number[] = [];
  for (let left = program.runs ?? 1; ; left--) {
    const { samples: latest, ...run } = await runOnce(program, capSeconds);
    samples.push(...latest);
    if (run.status === 'done' && left > 1) continue;
    return { ...run, seconds: median(run.status === 'done' ? samples : latest) / (program.items ?? 1) };
  }
}

import { type ChildProcess, fork } from 'node:child_process';
import { getPriority, setPriority } from 'node:os';
import { Duplex } from 'node:stream';
import { kernelFlags } from '../../src/engine/kernels/address-space.js';
import { builtFile } from '../../src/engine/support/built-file.js';
import { TimeoutError } from '../../src/engine/support/errors.js';
import type { Report } from '../../src/service/records.js';
import type { TextKeeper } from '../../src/service/store/tables.js';
import { ComputeError, failureOf, OUT_OF_MEMORY } from './failure.js';
import type { Order, Outcome, Reply } from './messages.js';
import { answerQuestions, STORE_DESCRIPTOR } from './store-channel.js';

export interface ProcessOptions {
  megabytes: number;
  /** Added to the parent's niceness. */
  niceness: number;
  proofs?: TextKeeper;
}

export interface RunOptions {
  /** The process is killed when the signal aborts, or shortly after this many seconds of work. */
  signal?: AbortSignal;
  seconds?: number;
  onReport?: (report: Report) => void;
  /** Keeps a job's checkpoint, and counts the saves. */
  checkpoint?: TextKeeper & { readonly saves: number };
}

/** Time for a search to notice its own time-out, and answer `inconclusive` with its bound. */
const GRACE_MILLISECONDS = 750;
const LONGEST_TIMER = 2 ** 31 - 1;
const LOWEST_PRIORITY = 19;
const LAST_WORDS_KEPT = 8000;

/** The process has died for no reason that it gave: something else killed it. */
export class ProcessDiedError extends ComputeError {}

/**
 * A child process that runs one operation at a time. Unlike a thread it can be stopped in the midst of anything, its
 * memory can be measured, and no failure to allocate takes the worker with it.
 */
export class ComputeProcess {
  private readonly child: ChildProcess;
  private lastWords = '';
  private isDead = false;
  private checkpoint: TextKeeper | undefined;
  private onReply: ((reply: Reply) => void) | undefined;
  private onDeath: (() => void) | undefined;

  constructor(private readonly options: ProcessOptions) {
    const { megabytes, niceness } = options;
    this.child = fork(
      builtFile('bin/children/compute-process.js'),
      [String(megabytes * 2 ** 20), String(process.pid)],
      {
        execArgv: [`--max-old-space-size=${megabytes}`, ...kernelFlags()],
        serialization: 'advanced',
        stdio: ['ignore', 'ignore', 'pipe', 'ipc', 'pipe'],
      },
    );
    const storePipe = this.child.stdio?.[STORE_DESCRIPTOR];
    if (storePipe instanceof Duplex) {
      answerQuestions(storePipe, (shelf) => (shelf === 'proofs' ? options.proofs : this.checkpoint));
    }
    const die = (): void => {
      this.isDead = true;
      this.onDeath?.();
    };
    this.child.on('message', (reply: Reply) => this.onReply?.(reply)).on('close', die);
    this.child.on('error', (error) => {
      this.lastWords += error.message;
      if (this.child.pid === undefined) die();
    });
    this.child.stderr?.on('data', (text) => {
      this.lastWords = (this.lastWords + text).slice(-LAST_WORDS_KEPT);
    });
    this.child.once('spawn', () => this.lowerPriority(niceness));
  }

  get isAlive(): boolean {
    return !this.isDead && !this.child.killed;
  }

  kill(): void {
    this.child.kill('SIGKILL');
  }

  async run(order: Order, { signal, seconds, onReport, checkpoint }: RunOptions): Promise<Outcome> {
    this.checkpoint = checkpoint;
    let timer: NodeJS.Timeout | undefined;
    let stop: (reason: unknown) => void;
    const abort = (): void => stop(signal?.reason);
    try {
      return await new Promise<Outcome>((resolve, reject) => {
        stop = (reason): void => {
          this.kill();
          reject(reason);
        };
        this.onDeath = (): void => reject(this.causeOfDeath());
        this.onReply = (reply): void => {
          if (reply.type === 'report') onReport?.(reply.report);
          else if (reply.type !== 'started') resolve(reply);
          else if (seconds !== undefined) {
            const timeOut = (): void => stop(new ComputeError(failureOf(new TimeoutError(seconds))));
            timer = setTimeout(timeOut, Math.min(1000 * seconds + GRACE_MILLISECONDS, LONGEST_TIMER));
          }
        };
        signal?.addEventListener('abort', abort);
        this.child.send(order);
      });
    } finally {
      clearTimeout(timer);
      signal?.removeEventListener('abort', abort);
      this.onReply = this.onDeath = this.checkpoint = undefined;
    }
  }

  private lowerPriority(niceness: number): void {
    try {
      setPriority(this.child.pid!, Math.min(getPriority() + niceness, LOWEST_PRIORITY));
    } catch {
      // The process is gone already, or the system forbids it; it is only a hint.
    }
  }

  private causeOfDeath(): ComputeError {
    if (OUT_OF_MEMORY.test(this.lastWords)) {
      const message = `The computation needs more than the ${this.options.megabytes} MB of memory that a worker allows`;
      return new ComputeError({ code: 'memory', message });
    }
    const { signalCode, exitCode } = this.child;
    const failure =
      signalCode === 'SIGKILL'
        ? { code: 'memory', message: 'The system killed the computation, most likely for lack of memory' }
        : { code: 'internal', message: `The computation's process died (${signalCode ?? `exit code ${exitCode}`})` };
    return new ProcessDiedError(failure, this.lastWords);
  }
}

// Node hears a signal only while its main thread is idle. So a command that must save its work when it is stopped
// does that work in a thread.

import { existsSync } from 'node:fs';
import { constants } from 'node:os';
import { Worker } from 'node:worker_threads';
import { addressLimit, THREAD_CODE_MEGABYTES } from '../../engine/kernels/address-space.js';
import { builtFile } from '../../engine/support/built-file.js';
import { InputError } from '../../engine/support/errors.js';
import { printError } from '../errors.js';
import { ProgressLine } from '../progress-line.js';
import type { Command, Fault, Order, Reply, Subject, ThreadData } from './messages.js';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
/** Time for a search to finish its round, and be saved. */
const STOP_MILLISECONDS = 20_000;
/** A wrapper such as npx passes on a signal that the process has had already. */
const ECHO_MILLISECONDS = 500;

const errorOf = ({ message, code, position, source }: Fault): Error =>
  code ? Object.assign(new InputError(code, message, position), { source }) : new Error(message);

class TaskThread {
  private readonly stop = new Int32Array(new SharedArrayBuffer(4));
  private readonly worker: Worker;
  private readonly line = new ProgressLine();
  private readonly waiting: { resolve(output: unknown): void; reject(error: unknown): void }[] = [];
  private death: unknown;
  private interruptedAt: number | undefined;

  constructor(
    private readonly command: Command,
    private readonly onCertificate?: (text: string) => void,
  ) {
    const workerData: ThreadData = { ...command, wantsCertificate: onCertificate !== undefined, stop: this.stop };
    const resourceLimits = addressLimit() ? { codeRangeSizeMb: THREAD_CODE_MEGABYTES } : {};
    this.worker = new Worker(builtFile('bin/children/checkpoint-thread.js'), { workerData, resourceLimits });
    this.worker.on('message', (reply: Reply) => this.hear(reply));
    this.worker.on('error', (error) => {
      this.death = error;
      for (const { reject } of this.waiting.splice(0)) reject(error);
    });
    for (const signal of SIGNALS) process.on(signal, this.interrupt);
  }

  /** After an interruption it never settles, since the process is about to end. */
  ask(order: Order): Promise<unknown> {
    const unlessInterrupted = (): unknown => (this.interruptedAt === undefined ? undefined : new Promise(() => {}));
    return this.send(order).finally(unlessInterrupted);
  }

  async end(): Promise<void> {
    if (this.death === undefined) await this.ask({ type: 'close' });
    for (const signal of SIGNALS) process.off(signal, this.interrupt);
    await this.worker.terminate();
  }

  private send(order: Order): Promise<unknown> {
    if (this.death !== undefined) return Promise.reject(this.death);
    this.worker.postMessage(order);
    return new Promise((resolve, reject) => this.waiting.push({ resolve, reject }));
  }

  private hear(reply: Reply): void {
    if (reply.type !== 'progress') this.line.clear();
    try {
      if (reply.type === 'progress') this.line.onProgress(reply.progress);
      else if (reply.type === 'done') this.waiting.shift()?.resolve(reply.output);
      else if (reply.type === 'failed') this.waiting.shift()?.reject(errorOf(reply.fault));
      else if (reply.type === 'warning') printError(reply.text);
      else this.onCertificate!(reply.text);
    } catch (error) {
      this.waiting[0]?.reject(error);
    }
  }

  /** A second signal does not wait. */
  private readonly interrupt = (signal: (typeof SIGNALS)[number]): void => {
    const exit = (words: string): never => {
      this.line.clear();
      printError(`interrupted${words}`);
      process.exit(128 + constants.signals[signal]);
    };
    const giveUp = (): never => exit(' before a last save');
    if (this.interruptedAt !== undefined) {
      if (Date.now() > this.interruptedAt + ECHO_MILLISECONDS) giveUp();
      return;
    }
    this.interruptedAt = Date.now();
    Atomics.store(this.stop, 0, 1);
    setTimeout(giveUp, STOP_MILLISECONDS);
    const { path } = this.command;
    this.send({ type: 'close' }).then((faults) => {
      const isSaved = (faults as string[] | undefined)?.length === 0 && existsSync(path);
      exit(isSaved ? `; the same command carries on from ${path}` : '');
    }, giveUp);
  };
}

/** Opens the command's checkpoint, lets `use` run its inputs one by one, and saves it. The options must have been checked. */
export async function withCheckpoint(
  command: Command,
  onCertificate: ((text: string) => void) | undefined,
  use: (run: (subject: Subject) => Promise<object>) => Promise<void>,
): Promise<void> {
  const thread = new TaskThread(command, onCertificate);
  try {
    await thread.ask({ type: 'open' });
    await use((subject) => thread.ask({ type: 'run', subject }) as Promise<object>);
  } finally {
    await thread.end();
  }
}

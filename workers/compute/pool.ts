import { endsWithin } from '../../src/service/timing.js';
import { ComputeError } from './failure.js';
import type { Order, Outcome } from './messages.js';
import type { InputOf, Operation, OutputOf } from './operations.js';
import { ComputeProcess, ProcessDiedError, type ProcessOptions, type RunOptions } from './process.js';

export interface PoolOptions extends ProcessOptions {
  size: number;
  /** How long a caller may wait for its turn. No limit when absent. */
  waitSeconds?: number;
}

/** Every process of the pool stayed busy for as long as a caller may wait. */
export class PoolBusyError extends Error {}

const TRIES_AFTER_DEATH = 3;
const IDLE_MILLISECONDS = 5 * 60_000;

/** Up to `size` compute processes, started as they are needed. Further callers wait their turn. */
export class ComputePool {
  private readonly idle: ComputeProcess[] = [];
  private readonly busy = new Set<ComputeProcess>();
  private readonly waiting = new Set<() => void>();
  private turnsTaken = 0;
  private readonly idleTimer = setTimeout(() => this.shrinkTo(1), IDLE_MILLISECONDS).unref();

  constructor(private readonly options: PoolOptions) {}

  /** Starts processes ahead of their work, until there are `count`. */
  warm(count: number): void {
    while (this.idle.length + this.busy.size < count) this.idle.unshift(new ComputeProcess(this.options));
  }

  /** Throws a `ComputeError`, a `PoolBusyError`, or the signal's reason. The last report comes before the end. */
  async run<Name extends Operation>(
    operation: Name,
    input: InputOf<Name>,
    options: RunOptions = {},
  ): Promise<OutputOf<Name>> {
    await this.takeTurn(options.signal);
    try {
      const outcome = await this.runDespiteDeaths({ operation, input }, options);
      options.onReport?.(outcome.report);
      if (outcome.type === 'failure') throw new ComputeError(outcome.failure, outcome.stack);
      return outcome.output as OutputOf<Name>;
    } finally {
      this.passTurn();
    }
  }

  close(): void {
    clearTimeout(this.idleTimer);
    for (const child of [...this.idle, ...this.busy]) child.kill();
  }

  private async takeTurn(signal?: AbortSignal): Promise<void> {
    const { size, waitSeconds } = this.options;
    if (this.turnsTaken < size) return void this.turnsTaken++;
    let wake!: () => void;
    const turn = new Promise<void>((resolve) => {
      wake = resolve;
    });
    this.waiting.add(wake);
    await (waitSeconds === undefined ? turn : endsWithin(1000 * waitSeconds, turn, signal));
    // Whoever has been taken off the list has the turn, however narrowly.
    if (!this.waiting.delete(wake)) return;
    wake();
    throw signal?.reason ?? new PoolBusyError(`No process came free within ${waitSeconds} s`);
  }

  private passTurn(): void {
    const [next] = this.waiting;
    if (next === undefined) return void this.turnsTaken--;
    this.waiting.delete(next);
    next();
  }

  /** A process that is killed from outside need not have been at fault. The tries are counted from its last save. */
  private async runDespiteDeaths(order: Order, options: RunOptions): Promise<Outcome> {
    for (let tries = 1; ; tries++) {
      const saves = options.checkpoint?.saves;
      try {
        return await this.runOnce(order, options);
      } catch (error) {
        if (options.checkpoint?.saves !== saves) tries = 0;
        if (!(error instanceof ProcessDiedError) || tries === TRIES_AFTER_DEATH) throw error;
      }
    }
  }

  private async runOnce(order: Order, options: RunOptions): Promise<Outcome> {
    options.signal?.throwIfAborted();
    while (this.idle.at(-1)?.isAlive === false) this.idle.pop();
    const child = this.idle.pop() ?? new ComputeProcess(this.options);
    this.busy.add(child);
    const outcome = await child.run(order, options).finally(() => this.busy.delete(child));
    if (this.isFitForMore(outcome)) this.idle.push(child);
    else child.kill();
    this.idleTimer.refresh();
    return outcome;
  }

  /** Memory that one computation leaves behind must not count against the next, nor a crash leave it a broken cache. */
  private isFitForMore(outcome: Outcome): boolean {
    const hasCrashed = outcome.type === 'failure' && ['memory', 'internal'].includes(outcome.failure.code);
    return !hasCrashed && outcome.bytes < (this.options.megabytes * 2 ** 20) / 2;
  }

  private shrinkTo(count: number): void {
    while (this.idle.length > count) this.idle.shift()!.kill();
  }
}

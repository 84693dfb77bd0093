import { type IQueueBackend, type Queue, withBackend } from 'bullmq';
import type { Lifetime } from '../lifetime.js';
import { type Log, outageLogger } from '../log.js';
import { LANES, type Lane, type Ticket } from '../store/leases.js';
import { endsWithin } from '../timing.js';
import { type Backend, RETRY_MILLISECONDS } from './backend.js';
import { Consumer } from './consumer.js';

type LaneQueue = Queue<Ticket, void, string, Ticket, void, string, IQueueBackend, object>;

const ANSWER_MILLISECONDS = 3000;

/** Names no job, so the worker that takes it does nothing. */
const BLANK_TICKET: Ticket = { id: '00000000-0000-0000-0000-000000000000', attempt: 0 };

/** The attempt is part of the id, so that the entry of a dead worker does not block the next one. */
const entryId = ({ id, attempt }: Ticket): string => `${id}-${attempt}`;

/** BullMQ hands work to whichever worker is free. An entry holds only a ticket, and goes when it has been handled. */
export class Queues {
  readonly byLane: Record<Lane, LaneQueue>;
  private readonly onError: (error: unknown) => void;

  private constructor(
    private readonly backend: Backend,
    log: Log,
  ) {
    this.onError = outageLogger(log, 'the queue is unavailable');
    this.byLane = { jobs: this.openLane('jobs'), steps: this.openLane('steps') };
  }

  static async open(backend: Backend, log: Log, { defer, wait }: Lifetime): Promise<Queues> {
    const queues = new Queues(backend, log);
    defer(() => queues.close());
    await wait('open the queue', () => Promise.all(LANES.map((lane) => queues.byLane[lane].waitUntilReady())));
    return queues;
  }

  /**
   * Adding a ticket that is in the queue already changes nothing. `first` puts it ahead of the others. They go one by
   * one, because on PostgreSQL `addBulk` makes two temporary tables at each call.
   */
  async add(lane: Lane, tickets: Ticket[], first = false): Promise<void> {
    for (const { id, attempt } of tickets) {
      const options = { jobId: entryId({ id, attempt }), lifo: first, removeOnComplete: true, removeOnFail: true };
      await this.promptly(this.byLane[lane].add(lane, { id, attempt }, options));
    }
  }

  /** `add` for work that is safe in the store, and so neither waits nor fails. */
  offer(lane: Lane, tickets: Ticket[], first = false): void {
    this.add(lane, tickets, first).catch(this.onError);
  }

  async has(lane: Lane, ticket: Ticket): Promise<boolean> {
    return (await this.promptly(this.byLane[lane].getJob(entryId(ticket)))) !== undefined;
  }

  /** Throws unless the queue answers. */
  isPaused(): Promise<boolean> {
    return this.promptly(this.byLane.jobs.isPaused());
  }

  /** Throws unless the queue answers, and hands out jobs. */
  async ping(): Promise<void> {
    if (await this.isPaused()) throw new Error('The queue has been paused');
  }

  /** Throws unless the queue would take a job and hand it out. One that answers may still refuse every write. */
  async rehearse(): Promise<void> {
    await Promise.all([this.ping(), this.add('jobs', [BLANK_TICKET])]);
  }

  consume(lane: Lane, concurrency: number, leaseSeconds: number, handle: (ticket: Ticket) => Promise<void>): Consumer {
    const lease = 1000 * leaseSeconds;
    const timing = { lockDuration: lease, stalledInterval: lease, runRetryDelay: RETRY_MILLISECONDS };
    const options = { ...this.backend.consumer, ...timing, concurrency };
    return new Consumer(lane, (entry) => handle(entry.data), options, this.backend.factory).on('error', this.onError);
  }

  private async close(): Promise<void> {
    await this.promptly(Promise.all(LANES.map((lane) => this.byLane[lane].close()))).catch(this.onError);
  }

  private openLane(lane: Lane): LaneQueue {
    const { Queue } = withBackend(this.backend.factory);
    const streams = { events: { maxLen: 1000 } };
    return new Queue<Ticket, void>(lane, { ...this.backend.producer, streams }).on('error', this.onError);
  }

  private async promptly<Answer>(call: Promise<Answer>): Promise<Answer> {
    if (!(await endsWithin(ANSWER_MILLISECONDS, call))) throw new Error('The queue did not answer in time');
    return call;
  }
}

// A task is deterministic, so its checkpoint need not hold the task's own state. A rerun starts from the top, and each
// long piece of work that it comes to finds its entry here, and skips what that records.

import { InputError } from '../errors.js';
import type { TextStore } from '../text-store.js';
import { causeOf, fileStore } from './file-store.js';
import { decode, digestOf, type Entry, encode, type Problem } from './format.js';

export interface CheckpointStore extends TextStore {
  /**
   * Its text serves only to survive a crash, and is dropped when the task ends. So nothing is saved at the end, and
   * a text that cannot be used is replaced, not refused.
   */
  readonly isScratch?: boolean;
}

/** The place of one piece of work in a checkpoint. Its data is JSON. */
export interface Slot<Data> {
  readonly saved: Data | undefined;
  /** Whether `keep` would be of use now. Work that is under way asks at each point from which it could resume. */
  isDue(): boolean;
  /** Replaces the data, and writes the checkpoint if that is due. The time that `data` takes counts as a cost of saving. */
  keep(data: () => Data): void;
  /** For saved data that fails its checks. It throws, unless the store is scratch. `fault` completes "damaged: …". */
  refuse(fault: string): void;
}

/** What the work on one input sees of a checkpoint. */
export interface Journal {
  /** Whether it is written when the task is stopped. */
  readonly outlivesTask: boolean;
  /** Takes the first entry of this name that `fits` and is not yet taken, or else a new one. */
  slot<Data>(name: string, fits?: (data: Data) => boolean): Slot<Data>;
}

/** Saves are this many times their cost apart, so that they take about 3% of the time. */
const COST_RATIO = 30;
const LEAST_MILLISECONDS = 1000;
/** A kill may lose ten seconds, or a tenth of the work. Half of each is left for the round under way and for the save. */
const MOST_MILLISECONDS = 5000;
const MOST_SHARE = 1 / 20;

function differenceOf(saved: Problem, asked: Problem): string | undefined {
  const name = Object.keys({ ...asked, ...saved }).find((field) => saved[field] !== asked[field]);
  if (name === undefined) return undefined;
  if (name === 'task') return `it was saved by ${saved.task}`;
  if (name === 'input') return 'it was saved for another input';
  return saved[name] === undefined
    ? `it was saved without the option ${name}`
    : `it was saved with ${saved[name]} for the option ${name}`;
}

export class Checkpoint {
  private readonly store: CheckpointStore;
  private readonly name: string;
  private readonly entries: Entry[] = [];
  private readonly untaken = new Map<string, Set<Entry>>();
  private readonly opened = performance.now();
  private due = this.opened + LEAST_MILLISECONDS;
  private hasChanged = false;
  private isRefused = false;
  private fault: string | undefined;
  /** Hears at once of a save that fails, but not again of the same cause. */
  onFault?: (message: string) => void;

  /** Throws an `InputError` if the place cannot be written, or holds anything but a checkpoint of this problem. */
  constructor(
    private readonly place: string | CheckpointStore,
    private readonly problem: Problem,
  ) {
    this.store = typeof place === 'string' ? fileStore(place) : place;
    this.name = `checkpoint-${digestOf(JSON.stringify(problem)).slice(0, 32)}`;
    for (const entry of this.load()) {
      this.entries.push(entry);
      this.untaken.set(entry.name, (this.untaken.get(entry.name) ?? new Set()).add(entry));
    }
  }

  /** A command may have many inputs, and the work on one must never take the entries of another. */
  journalOf(input: string): Journal {
    const prefix = digestOf(input).slice(0, 32);
    return { outlivesTask: !this.store.isScratch, slot: (name, fits) => this.slot(`${prefix} ${name}`, fits) };
  }

  /** The last save. If it fails, it gives a note that says so. */
  close(): string[] {
    if (!this.store.isScratch) this.write();
    return this.fault === undefined || this.store.isScratch ? [] : [this.fault];
  }

  private get title(): string {
    return typeof this.place === 'string' ? `The checkpoint ${JSON.stringify(this.place)}` : 'The checkpoint';
  }

  private load(): Entry[] {
    const text = this.store.read(this.name) ?? undefined;
    if (text === undefined) return [];
    const contents = decode(String(text));
    if ('fault' in contents) return this.refuse(contents.fault);
    const difference = differenceOf(contents.problem, this.problem);
    return difference ? this.refuse(`is that of another problem: ${difference}`) : contents.entries;
  }

  private refuse(fault: string): [] {
    if (this.store.isScratch) return [];
    this.isRefused = true;
    throw new InputError(
      'option',
      `${this.title} ${fault}. It is left as it is; to start afresh, name another or remove it`,
    );
  }

  private slot<Data>(name: string, fits: (data: Data) => boolean = () => true): Slot<Data> {
    let entry = this.take(name, (data) => fits(data as Data));
    const isDue = (): boolean => performance.now() >= this.due;
    return {
      saved: entry?.data as Data | undefined,
      isDue,
      keep: (data) => {
        const [start, isWritten] = [performance.now(), isDue()];
        if (entry) entry.data = data();
        else {
          entry = { name, data: data() };
          this.entries.push(entry);
        }
        this.hasChanged = true;
        if (isWritten) this.writeAndSchedule(start);
      },
      refuse: (fault) => void this.refuse(`is damaged: ${fault}`),
    };
  }

  private take(name: string, fits: (data: unknown) => boolean): Entry | undefined {
    const untaken = this.untaken.get(name);
    for (const entry of untaken ?? []) if (fits(entry.data) && untaken!.delete(entry)) return entry;
    return undefined;
  }

  /** A write that fails, as on a full disk, must not end the work; the next may succeed. */
  private writeAndSchedule(start: number): void {
    this.write();
    const now = performance.now();
    const most = Math.max(MOST_MILLISECONDS, MOST_SHARE * (now - this.opened));
    this.due = now + Math.min(Math.max(COST_RATIO * (now - start), LEAST_MILLISECONDS), most);
  }

  private write(): void {
    if (!this.hasChanged || this.isRefused) return;
    try {
      this.store.write(this.name, encode({ problem: this.problem, entries: this.entries }));
      [this.hasChanged, this.fault] = [false, undefined];
    } catch (error) {
      const fault = `${this.title} could not be saved: ${causeOf(error)}.`;
      if (fault !== this.fault) this.onFault?.(fault);
      this.fault = fault;
    }
  }
}

import type { CheckpointStore, Journal } from './checkpoint/checkpoint.js';
import { CancelledError, TimeoutError } from './errors.js';
import type { TextStore } from './text-store.js';

/** A report from a running task. Only the fields that fit the stage are set. */
export interface Progress {
  stage: 'evaluating' | 'searching' | 'checking' | 'tabulating' | 'proving';
  /** The weight whose table is being found or proved. */
  weight?: number;
  /** The basis being tried, and how many numbers the search holds. */
  basis?: string;
  size?: number;
  /** Working precision. */
  digits?: number;
  iterations?: number;
  /** Smallest residual |m·x| / |x| among the search's integer vectors m. */
  log10Residual?: number;
  /** Running estimate of the norm bound. Only the `bound` of a result is certified. */
  log10Bound?: number;
  /** Set on the last report of a search, when a relation has passed the check. */
  found?: boolean;
  done?: number;
  total?: number;
}

/**
 * Keeps the table of each proved weight, under a name such as `alternating-9`. It only saves the search: what it gives
 * back is proved again, and replaced if that fails.
 */
export type ProofStore = TextStore;

/** For the tasks that prove. */
export interface ProofResources {
  store?: ProofStore;
  /** Asks for proofs, and gets their certificate piece by piece. All tasks given one function add to one certificate. */
  onCertificate?: (text: string) => void;
}

export interface ControlOptions extends ProofResources {
  /** Seconds before the task gives up. */
  timeout?: number;
  /**
   * Polled during the work, which is synchronous: abort it from `onProgress`, or back `aborted` with shared memory.
   * An `AbortSignal` fits.
   */
  signal?: { readonly aborted: boolean };
  onProgress?: (progress: Progress) => void;
  /** For a task that searches: the file or the store in which it saves its work, and from which it resumes. */
  checkpoint?: string | CheckpointStore;
}

/** The options as a task gets them, with its checkpoint opened. */
export interface RunOptions extends ControlOptions {
  journal?: Journal;
}

/** Carries a task's deadline, cancellation and progress down to the loops that do the work. */
export class Control {
  /** For work that nobody watches or stops. */
  static readonly none: Control = new Control({});

  constructor(
    private readonly options: RunOptions,
    private readonly deadline: number = Date.now() + 1000 * (options.timeout ?? Number.POSITIVE_INFINITY),
  ) {}

  get journal(): Journal | undefined {
    return this.options.journal;
  }

  /** The same control, with `fields` added to each report. */
  reporting(fields: Partial<Progress>): Control {
    const onProgress = (progress: Progress): void => this.options.onProgress?.({ ...progress, ...fields });
    return new Control({ ...this.options, onProgress }, this.deadline);
  }

  /** The same deadline and signal, for an inner step, which neither reports nor is saved. */
  silent(): Control {
    return new Control({ ...this.options, onProgress: undefined, journal: undefined }, this.deadline);
  }

  /** The same control, for a step that may take only this part of the time that is left. */
  forShare(share: number): Control {
    return new Control(this.options, Date.now() + share * (this.deadline - Date.now()));
  }

  /** The same control, for a step that had better finish: it takes this much longer to stop. */
  lenient(milliseconds: number): Control {
    const { signal } = this.options;
    let abortedAt: number | undefined;
    const delayed = signal && {
      get aborted(): boolean {
        if (signal.aborted) abortedAt ??= Date.now();
        return abortedAt !== undefined && Date.now() >= abortedAt + milliseconds;
      },
    };
    return new Control({ ...this.options, signal: delayed }, this.deadline + milliseconds);
  }

  /** Throws `CancelledError` or `TimeoutError`. Long loops call it at least every 100 ms. */
  check(): void {
    if (this.options.signal?.aborted) throw new CancelledError();
    if (Date.now() > this.deadline) throw new TimeoutError(this.options.timeout ?? 0);
  }

  /** Passes on a report, then checks. Listeners throttle for themselves. */
  report(progress: Progress): void {
    this.options.onProgress?.(progress);
    this.check();
  }
}

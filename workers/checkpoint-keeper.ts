import { readCheckpoint, saveCheckpoint } from '../src/service/store/jobs.js';
import type { Ticket } from '../src/service/store/leases.js';
import type { TextKeeper } from '../src/service/store/tables.js';
import type { Shift } from './shift.js';

/** Keeps the checkpoint of one attempt at a job. */
export class CheckpointKeeper implements TextKeeper {
  saves = 0;
  private latest: string | undefined;
  private isStoring = false;

  constructor(
    private readonly shift: Shift,
    private readonly lease: Ticket,
  ) {}

  /** It waits out an outage, or the job would start from nothing. */
  async read(): Promise<string | undefined> {
    const { shift, lease, latest } = this;
    return latest !== undefined || lease.attempt === 1
      ? latest
      : shift.patiently(() => readCheckpoint(shift.store, lease));
  }

  /** The search does not wait for the store. If that is slow or down, it gets only the later saves. */
  async write(_name: string, text: string): Promise<void> {
    this.latest = text;
    this.saves++;
    if (!this.isStoring) void this.storeLatest();
  }

  private async storeLatest(): Promise<void> {
    this.isStoring = true;
    for (let stored = 0; stored < this.saves; ) {
      stored = this.saves;
      await saveCheckpoint(this.shift.store, this.lease, this.latest!).catch(this.shift.onOutage);
    }
    this.isStoring = false;
  }
}

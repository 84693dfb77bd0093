import type { ColumnType, Generated, Kysely } from 'kysely';
import type { Progress } from '../../engine/support/control.js';
import type { BasisName, Selection } from '../../engine/tasks/options.js';
import type { TaskRequest, TaskResult } from '../../engine/tasks/registry.js';
import type { FormulaClass, TableRow } from '../../engine/tasks/results.js';
import type { NamedMonomial } from '../../engine/tasks/table/row-formula.js';
import type { Caption, Failure, Rejected, State, TracePoint } from '../records.js';

/** Written as text, and read as a value. */
type Json<Value> = ColumnType<Value, string, string>;
type OptionalJson<Value> = ColumnType<Value | null, string | null | undefined, string | null>;

interface Ordered {
  id: Generated<string>;
  seq: Generated<string>;
}

/** What a user has submitted. */
export interface Submission extends Ordered {
  state: State;
  idempotency_key: string | null;
  request_hash: string | null;
  error: OptionalJson<Failure>;
  created_at: Generated<Date>;
  started_at: Date | null;
  finished_at: Date | null;
}

/** What a worker can hold. */
interface Leased {
  attempt: Generated<number>;
  worker_id: string | null;
  lease_until: Date | null;
}

export interface Tables {
  jobs: Submission &
    Leased & {
      kind: TaskRequest['kind'];
      request: Json<TaskRequest>;
      caption: Json<Caption>;
      progress: OptionalJson<Progress>;
      trace: OptionalJson<TracePoint[]>;
      result: OptionalJson<TaskResult>;
      outcome: string | null;
      from_database: Generated<boolean>;
      /** What an unfinished job has saved, and the attempt that last did so. */
      checkpoint: string | null;
      checkpoint_attempt: number | null;
    };
  builds: Submission & {
    basis: BasisName;
    selection: OptionalJson<Selection>;
    rejected: OptionalJson<Rejected>;
    total: number;
    done: Generated<number>;
    skipped: Generated<number>;
    failed: Generated<number>;
    prove: Generated<boolean>;
    unproved: Generated<number>;
  };
  steps: Ordered &
    Leased & {
      build_id: string;
      kind: 'plan' | 'prepare' | 'shard';
      /** A shard is `waiting` until its basis is prepared. */
      state: Exclude<State, 'done'> | 'waiting';
      basis_id: string | null;
      /** The sums that the step settles. */
      size: number;
      payload: string;
    };
  prepared_bases: { basis: string; basis_id: string; engine_version: string; prepared: string };
  proved_weights: { name: string; lyndon_table: string };
  bases: { id: string; monomials: Json<NamedMonomial[]> };
  sums: {
    weight: number;
    depth: number;
    key: Buffer;
    basis: BasisName;
    basis_id: string;
    group_id: string;
    value: string;
    proved: boolean;
    details: Json<TableRow>;
    coefficients: Buffer | null;
  };
  sum_groups: {
    id: string;
    weight: number;
    depth: number;
    level: number;
    part: NonNullable<TableRow['part']> | null;
    proved: boolean;
    basis: BasisName;
    status: TableRow['status'];
    class: FormulaClass | null;
    generators: string[];
    count: number;
  };
  workers: { id: string; host: string; slots: number; started_at: Date; lease_until: Date };
}

/** The engine's `TextStore`, for a caller that can wait. */
export interface TextKeeper {
  read(name: string): Promise<string | undefined>;
  write(name: string, text: string): Promise<void>;
}

export type Store = Kysely<Tables>;

import { afterEach, describe, expect, it } from 'vitest';
import type { TaskRequest } from '../../src/engine/tasks/registry.js';
import { ComputePool } from '../../workers/compute/pool.js';
import { Recorder } from '../../workers/compute/trace.js';
import { until } from '../support/service-process.js';
import { childrenOf, ENDLESS_JOB, HAS_PROC } from '../support/service-work.js';

const endless = ENDLESS_JOB as TaskRequest;
const quick: TaskRequest = { kind: 'eval', input: 'pi', digits: 5 };

describe('the compute pool', () => {
  let pool: ComputePool;
  const open = (megabytes = 1000) => {
    pool = new ComputePool({ size: 1, megabytes, niceness: 0 });
  };
  afterEach(() => pool.close());

  it('fails a computation that exhausts its memory outside the heap, and goes on with the next', async () => {
    open(130);
    const hungry = pool.run('runJob', { kind: 'minpoly', input: 'pi', degree: 900, digits: 20_000 });
    const next = pool.run('runJob', quick);
    await expect(hungry).rejects.toMatchObject({
      failure: { code: 'memory', message: expect.stringContaining('130 MB') },
    });
    expect(await next).toMatchObject({ value: '3.1416' });
  });

  it('kills a computation that pays no heed to its time', async () => {
    open();
    await expect(pool.run('runJob', endless, { seconds: 0.01 })).rejects.toMatchObject({
      failure: { code: 'timeout' },
    });
    expect(await pool.run('runJob', quick)).toMatchObject({ value: '3.1416' });
  });

  it.skipIf(!HAS_PROC)(
    'runs a computation again when its process is killed from outside, and kills it on abort',
    async () => {
      const others = new Set(childrenOf(process.pid));
      const computing = () => childrenOf(process.pid).filter((pid) => !others.has(pid));
      open();
      const stopping = new AbortController();
      const running = pool.run('runJob', endless, { signal: stopping.signal });
      const first = await until('a process', () => computing()[0]);
      process.kill(first, 'SIGKILL');
      await until('another process', () => computing().some((pid) => pid !== first));
      stopping.abort(new Error('enough'));
      await expect(running).rejects.toThrow('enough');
      await until('no process', () => computing().length === 0);
    },
  );

  it.skipIf(!HAS_PROC)('gives a computation three tries from its last save', async () => {
    const seen = new Set(childrenOf(process.pid));
    open();
    const checkpoint = { saves: 0, read: async () => undefined, write: async () => {} };
    const failure = pool.run('runJob', endless, { checkpoint }).catch((error) => error.failure.code);
    for (const hasSaved of [false, false, true, false, false, false]) {
      const child = await until('a new process', () => childrenOf(process.pid).find((pid) => !seen.has(pid)));
      seen.add(child);
      checkpoint.saves += Number(hasSaved);
      process.kill(child, 'SIGKILL');
    }
    expect(await failure).toBe('memory');
  });
});

describe('the trace', () => {
  it('stays short and even, and keeps the first and the last two points of each search', () => {
    const recorder = new Recorder();
    for (const basis of ['zeta', 'mzv']) {
      for (let iterations = 0; iterations < 10_000; iterations++) {
        recorder.record({ stage: 'searching', basis, iterations, log10Residual: -iterations });
      }
    }
    for (const search of [0, 1]) {
      const kept = recorder.report.trace.filter((point) => point.search === search).map(({ iterations }) => iterations);
      expect(kept).toEqual([...Array.from({ length: 40 }, (_, place) => 256 * place), 9998, 9999]);
    }
  });

  it('marks a relation, and takes the next point for a new search', () => {
    const recorder = new Recorder();
    for (const found of [undefined, true, undefined]) {
      recorder.record({ stage: 'searching', iterations: 1, log10Residual: -1, found });
    }
    expect(recorder.report.trace).toMatchObject([{ search: 0 }, { search: 0, found: true }, { search: 1 }]);
  });

  it('holds nothing that JSON cannot', () => {
    const recorder = new Recorder();
    recorder.record({ stage: 'searching', iterations: 1, log10Residual: -1, log10Bound: Number.NEGATIVE_INFINITY });
    recorder.record({ stage: 'searching', iterations: 2, log10Residual: Number.NaN });
    expect(JSON.stringify(recorder.report)).not.toContain('null');
    expect(recorder.report.trace).toHaveLength(1);
  });
});

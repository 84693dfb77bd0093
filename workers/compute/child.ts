// The program of a compute process. Its arguments are its limit of memory in bytes, and its parent's process id.

import { Worker } from 'node:worker_threads';
import { builtFile } from '../../src/engine/support/built-file.js';
import type { Progress } from '../../src/engine/support/control.js';
import { failureOf } from './failure.js';
import type { Order, Reply } from './messages.js';
import { OPERATIONS } from './operations.js';
import { Recorder } from './trace.js';

const REPORT_MILLISECONDS = 250;

/** A write goes out at once, though the event loop is blocked. False when the pipe is full. */
const reply = (message: Reply): boolean => process.send!(message);

async function perform({ operation, input }: Order): Promise<void> {
  const recorder = new Recorder();
  let nextReport = Date.now() + REPORT_MILLISECONDS;
  function onProgress(progress: Progress): void {
    recorder.record(progress);
    if (Date.now() < nextReport) return;
    const isFlowing = reply({ type: 'report', report: recorder.report });
    nextReport = isFlowing ? Date.now() + REPORT_MILLISECONDS : Number.POSITIVE_INFINITY;
  }
  const closing = (): { report: Recorder['report']; bytes: number } => ({
    report: recorder.report,
    bytes: process.memoryUsage.rss(),
  });

  reply({ type: 'started' });
  try {
    reply({ type: 'output', output: await OPERATIONS[operation](input as never, onProgress), ...closing() });
  } catch (error) {
    reply({ type: 'failure', failure: failureOf(error), stack: (error as Error).stack, ...closing() });
  }
}

const [maxBytes, parent] = process.argv.slice(2).map(Number);
new Worker(builtFile('workers/compute/watchdog.js'), { workerData: { maxBytes, parent } }).unref();
// A terminal or a service manager signals the whole process group, and it is the parent that decides how to drain.
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => undefined);
process.on('message', perform);

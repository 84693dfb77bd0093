// The thread in which a command with a checkpoint does its work.

import { parentPort, workerData } from 'node:worker_threads';
import type { Checkpoint } from '../../engine/support/checkpoint/checkpoint.js';
import type { RunOptions } from '../../engine/support/control.js';
import { InputError } from '../../engine/support/errors.js';
import { inputText, openCheckpoint } from '../../engine/tasks/open-checkpoint.js';
import { entryOf } from '../../engine/tasks/registry.js';
import { perform } from '../../engine/tasks/requests.js';
import { proofResources } from '../proofs.js';
import type { Fault, Order, Reply, ThreadData } from './messages.js';

const REPORT_MILLISECONDS = 50;

const { kind, inputs, options, path, wantsCertificate, stop } = workerData as ThreadData;
const { task } = await entryOf(kind).load();
const reply = (message: Reply): void => parentPort!.postMessage(message);

let nextReport = 0;
const control: RunOptions = {
  store: proofResources(undefined).store,
  onCertificate: wantsCertificate ? (text): void => reply({ type: 'certificate', text }) : undefined,
  signal: {
    get aborted(): boolean {
      return Atomics.load(stop, 0) !== 0;
    },
  },
  onProgress(progress) {
    if (Date.now() < nextReport) return;
    nextReport = Date.now() + REPORT_MILLISECONDS;
    reply({ type: 'progress', progress });
  },
};

let checkpoint: Checkpoint | undefined;

function obey(order: Order): unknown {
  switch (order.type) {
    case 'open':
      checkpoint = openCheckpoint(path, kind, inputs, options);
      checkpoint.onFault = (text): void => reply({ type: 'warning', text });
      return undefined;
    case 'run': {
      const journal = checkpoint!.journalOf(inputText(order.subject));
      return perform(kind, task, order.subject, { ...options, ...control, journal });
    }
    case 'close':
      return checkpoint?.close();
  }
}

function faultOf(error: unknown): Fault {
  const message = error instanceof Error ? error.message : String(error);
  return error instanceof InputError
    ? { message, code: error.code, position: error.position, source: error.source }
    : { message };
}

parentPort!.on('message', (order: Order) => {
  try {
    reply({ type: 'done', output: obey(order) });
  } catch (error) {
    reply({ type: 'failed', fault: faultOf(error) });
  }
});

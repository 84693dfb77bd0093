// Preloaded into a process whose search must be caught midway, however fast the machine. A search with a checkpoint
// reads the clock at each step. Here each reading takes a while, prints a dot, and is CLOCK_STEP milliseconds later.
const { writeSync } = require('node:fs');
const { isMainThread } = require('node:worker_threads');

if (!isMainThread || process.argv[1].endsWith('compute-process.js')) {
  let now = 0;
  performance.now = () => {
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 15);
    writeSync(2, '.');
    now += Number(process.env.CLOCK_STEP);
    return now;
  };
}

import { availableParallelism, tmpdir } from 'node:os';
import { join } from 'node:path';
import { defineConfig } from 'vitest/config';

// Loading the engine takes longer than most of these files, so they share it. None of them patches it, or needs cold caches.
const SHARING = 'test/engine/{arithmetic,bases,compendium,evaluation,expansion,kernels,notation,proofs,words}/**';

// `--mode slow` runs the exhaustive checks, *.slow.ts, which take too long for CI.
// The time-outs only stop a hung test; speed is measured in bench/.
export default defineConfig(({ mode }) => {
  const files = mode === 'slow' ? '*.slow.ts' : '*.test.ts';
  const common = {
    testTimeout: mode === 'slow' ? 3_600_000 : 180_000,
    // Many tests start servers of their own.
    maxWorkers: Math.min(availableParallelism(), 4),
    // The CLI keeps proved weights there, and the developer's own cache is no place for those of tests.
    env: { XDG_CACHE_HOME: join(tmpdir(), 'zetamine-test-cache') },
    hookTimeout: 180_000,
  };
  const projects = [
    { test: { ...common, name: 'isolated', include: [`test/**/${files}`], exclude: [SHARING] } },
    { test: { ...common, name: 'sharing', include: [`${SHARING}/${files}`], isolate: false } },
  ];
  return { test: { projects } };
});

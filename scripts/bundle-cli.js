// Bundles the CLI, and the threads and processes that it starts, into dist/bin. Loading their hundreds of modules one by
// one would take longer than most reductions.
import { chmodSync, rmSync } from 'node:fs';
import { isAbsolute } from 'node:path';
import { build } from 'rolldown';

const bundle = (input, dir) =>
  build({
    input,
    platform: 'node',
    external: (id, importer) => importer !== undefined && !id.startsWith('.') && !isAbsolute(id),
    output: { dir, format: 'esm', chunkFileNames: '[name].js', comments: false },
  });

rmSync('dist/bin', { recursive: true, force: true });
// These are bundled apart, since sharing chunks with them would cut the CLI into more files.
await bundle(
  {
    'compute-process': 'dist/workers/compute/child.js',
    'table-thread': 'dist/src/engine/tasks/table/thread.js',
    'checkpoint-thread': 'dist/src/cli/checkpoint/thread.js',
  },
  'dist/bin/children',
);
await bundle({ zetamine: 'dist/src/cli/main.js' }, 'dist/bin');
chmodSync('dist/bin/zetamine.js', 0o755);

import { createReducer, reduce } from '../../src/engine/index.js';
import { probeInput } from '../harness/probe.js';

export interface FitsInput {
  terms: string[];
  lines: string[];
  isShared: boolean;
}

/** Lines that warm the code up. Their searches are then thrown away. */
const WARM_UP_LINES = 3;

const { terms, lines, isShared } = probeInput<FitsInput>();
const fitter = (): ReturnType<typeof createReducer> =>
  isShared ? createReducer({ terms }) : (line) => reduce(line, { terms });

lines.slice(0, WARM_UP_LINES).map(fitter());
const start = performance.now();
const results = lines.map(fitter());
console.log(`seconds ${(performance.now() - start) / 1000}`);
console.log(results.map(({ formula, status }) => formula ?? status).join(';'));

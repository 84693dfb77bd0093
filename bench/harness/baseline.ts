// The checkout that ZETAMINE_BASELINE names, as a peer. Each function gives a list, which is empty without one.
import type { Peer } from './bench.js';
import { BASELINE } from './machine.js';
import type { Program } from './measure.js';
import { cliOf, probe } from './programs.js';

const asPeer = (program: Program): Peer => ({ ...program, name: 'baseline', needs: 'baseline' });

export const baselineCli = (...args: string[]): Peer[] => (BASELINE ? [asPeer(cliOf(BASELINE, args))] : []);

/** The baseline runs its own bench/probes/NAME.ts, since its modules may lie elsewhere. */
export async function baselineProbe<Input>(name: string): Promise<(input: Input) => Peer[]> {
  if (!BASELINE) return () => [];
  const programFor = await probe<Input>(name, BASELINE);
  return (input) => [asPeer(programFor(input))];
}

import { expect } from 'vitest';
import { createReducer, evaluate, reduce } from '../../src/engine/index.js';
import { seededRandom } from './random.js';

const PRIMES = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37];
const typed = (text: string, digits: number) => evaluate(text, { digits }).value;

/**
 * Fits seeded lines of every length, size and denominator to seeded terms, some typed, scaled or dependent. It compares
 * each answer with that of a separate search, and each bound with the planted relation. It gives the verdicts.
 */
export function compareWithSeparate(seed: number, count: number) {
  const random = seededRandom(seed);
  const scale = () => (seed % 3 === 0 ? random.pick(['', '', '*10^25', '/10^40']) : '');
  const atoms = PRIMES.slice(0, random.integer(2, PRIMES.length)).map((prime) => `log(${prime})${scale()}`);
  const terms = atoms.map((atom, at) => (seed % 4 === 1 && at % 2 ? `T${at} = ${typed(atom, 400)}` : atom));
  if (seed % 2 === 0) terms.push(`2*${atoms[0]} - ${atoms[1]}/3 + 0*pi`, `0 + 0*pi*${atoms[0]}`);
  const options = { terms, maxNorm: '1e20' };
  const fit = createReducer(options);

  return Array.from({ length: count }, () => {
    const bits = random.pick([2, 8, 20, 45]);
    const denominator = 1n + random.bits(random.pick([1, bits, 50]));
    const row = atoms.map(() => random.bits(bits) * random.pick([1n, -1n, 1n, 0n]));
    row[0] = row[0]! * 2n + 1n;
    const isPlanted = random.integer(0, 4) > 0;
    const sum = `(${atoms.map((atom, at) => `(${row[at]})*${atom}`).join('+')})/${denominator}`;
    const exact = isPlanted ? sum : `${sum}*pi*10^(${random.pick([0, 0, 30, -30])})`;
    const needed = Math.ceil(0.302 * bits * (atoms.length + 1));
    const line = random.integer(0, 9) === 0 ? exact : typed(exact, needed + random.pick([10, 25, 45, 70, 120, 300]));
    const [shared, alone] = [fit(line), reduce(line, options)];

    const essence = ({ status, formula, candidate, notes }: typeof alone) => ({
      status,
      formula,
      candidate: candidate?.formula,
      notes: notes.toSorted(),
    });
    expect(essence(shared), `seed ${seed}: ${line}`).toEqual(essence(alone));
    if (shared.status === 'found') expect(shared.checkedDigits).toBeGreaterThanOrEqual(30);
    else if (isPlanted) {
      const square = row.reduce((total, entry) => total + entry ** 2n, denominator ** 2n);
      expect(BigInt(shared.bound) ** 2n).toBeLessThanOrEqual(square);
    }
    return shared.candidate ? 'candidate' : shared.status;
  });
}

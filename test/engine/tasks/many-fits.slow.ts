import { expect, it } from 'vitest';
import { compareWithSeparate } from '../../support/many-fits.js';

it.each(Array.from({ length: 48 }, (_, at) => 100 + at))('fits lines as separate searches do, from seed %i', (seed) => {
  expect(compareWithSeparate(seed, 25)).toHaveLength(25);
});

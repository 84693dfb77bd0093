// Estimates of what exact arithmetic costs, in the steps of a WorkBudget.
import { bitLength } from './integer.js';
import type { Rational } from './rational.js';

export type Fraction = Pick<Rational, 'numerator' | 'denominator'>;

/** Bits in the longer of numerator and denominator. */
export const heightBits = (value: Fraction): number =>
  Math.max(bitLength(value.numerator), bitLength(value.denominator));

/** For forming an integer of this size by products. */
export const integerCost = (bits: number): number => bits / 16;

/** For a product of integers: about 2 ns for each pair of 64-bit words, until the fast methods take over. */
export function productCost(aBits: number, bBits: number): number {
  const plain = Math.min(((aBits + 64) * (bBits + 64)) / 2e6, integerCost(aBits + bBits));
  // The power would take longer than a short product itself.
  return plain <= 1 ? plain : Math.min(plain, ((aBits + bBits) / 1000) ** 1.5 / 4 + 1);
}

/** For bringing a fraction to lowest terms: a few divisions, and a gcd as long as the shorter part. Fitted to timings. */
export function fractionCost(numeratorBits: number, denominatorBits: number): number {
  const shorter = Math.min(numeratorBits, denominatorBits);
  const divisions = (numeratorBits + denominatorBits) / 2000 + 4 * productCost(numeratorBits, denominatorBits);
  return divisions + (shorter / 8) * (1 + shorter / 100_000);
}

/** For a + b, whose two gcds together are as long as the shorter denominator. */
export const additionCost = (a: Fraction, b: Fraction): number =>
  fractionCost(Math.max(heightBits(a), heightBits(b)), Math.min(bitLength(a.denominator), bitLength(b.denominator))) +
  productCost(heightBits(a), heightBits(b));

/** For a·b, or at most for a + b. Its gcds each pair a denominator with a part of the other fraction. */
export function operationCost(a: Fraction, b: Fraction): number {
  const [first, second] = [heightBits(a), heightBits(b)];
  const gcds = fractionCost(first, bitLength(b.denominator)) + fractionCost(second, bitLength(a.denominator));
  return gcds + productCost(first, second);
}

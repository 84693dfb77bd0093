import { enforceOrder, inLeastOrder, smallGcd, smallLcm, unitsModulo } from './cyclotomic/basis.js';
import { gcd, lcm } from './integer.js';
import { Rational } from './rational.js';

/** A number must be an integer. */
export type Operand = Cyclotomic | Rational | bigint | number;

/** The sum of c·exp(2πi·k/order) over the terms [k, c], with each c a fraction as `Rational` writes it. */
export interface CyclotomicJson {
  readonly order: number;
  readonly terms: readonly (readonly [exponent: number, coefficient: string])[];
}

function zeros(order: number): bigint[] {
  enforceOrder(order);
  return new Array<bigint>(order).fill(0n);
}

/**
 * An exact element of Q(ζ), with ζ = exp(2πi/order). It is held in lowest terms and in its least order, which is never
 * twice an odd number, so each number has one form. Operands meet in the field of their orders' least common multiple.
 */
export class Cyclotomic {
  static readonly ZERO: Cyclotomic = new Cyclotomic([0n], 1n);
  static readonly ONE: Cyclotomic = new Cyclotomic([1n], 1n);
  static readonly I: Cyclotomic = new Cyclotomic([0n, 1n, 0n, 0n], 1n);

  private constructor(
    /** Of ζ^0, …, ζ^(order - 1). Those outside the basis of cyclotomic/basis.ts are 0. */
    readonly numerators: readonly bigint[],
    readonly denominator: bigint,
  ) {}

  private static inLowestTerms(numerators: readonly bigint[], denominator: bigint): Cyclotomic {
    let common = denominator;
    for (const numerator of numerators) if (numerator !== 0n) common = gcd(common, numerator);
    if (common === 1n) return new Cyclotomic(numerators, denominator);
    return new Cyclotomic(
      numerators.map((numerator) => numerator / common),
      denominator / common,
    );
  }

  private static reduced(numerators: bigint[], denominator: bigint): Cyclotomic {
    return Cyclotomic.inLowestTerms(inLeastOrder(numerators), denominator);
  }

  static of(value: Operand): Cyclotomic {
    if (value instanceof Cyclotomic) return value;
    if (value instanceof Rational) return new Cyclotomic([value.numerator], value.denominator);
    return new Cyclotomic([BigInt(value)], 1n);
  }

  /** Σ c·exp(2πi·k/order) over the terms [k, c], for any integers k. */
  static fromTerms(order: number, terms: readonly (readonly [number, Rational])[]): Cyclotomic {
    const numerators = zeros(order);
    const denominator = terms.reduce((common, [, c]) => lcm(common, c.denominator), 1n);
    for (const [k, c] of terms)
      numerators[((k % order) + order) % order]! += c.numerator * (denominator / c.denominator);
    return Cyclotomic.reduced(numerators, denominator);
  }

  /** exp(2πi·k/n), for n > 0. */
  static rootOfUnity(k: number, n: number): Cyclotomic {
    const common = smallGcd(k, n);
    return Cyclotomic.fromTerms(n / common, [[k / common, Rational.ONE]]);
  }

  static fromJSON({ order, terms }: CyclotomicJson): Cyclotomic {
    return Cyclotomic.fromTerms(
      order,
      terms.map(([k, c]) => [k, Rational.parse(c)]),
    );
  }

  static sum(values: readonly Operand[]): Cyclotomic {
    return values.reduce<Cyclotomic>((total, value) => total.add(value), Cyclotomic.ZERO);
  }

  get order(): number {
    return this.numerators.length;
  }

  /** Equal for equal numbers, and only for them. */
  get key(): string {
    return `${this.numerators.join()}/${this.denominator}`;
  }

  /** What `fromTerms` takes with this number's order; no coefficient is 0. */
  terms(): [exponent: number, coefficient: Rational][] {
    return [...this.numerators.entries()]
      .filter(([, c]) => c !== 0n)
      .map(([k, c]) => [k, Rational.of(c, this.denominator)]);
  }

  toJSON(): CyclotomicJson {
    return { order: this.order, terms: this.terms().map(([k, c]) => [k, `${c}`]) };
  }

  isZero(): boolean {
    return this.order === 1 && this.numerators[0] === 0n;
  }

  isReal(): boolean {
    return this.equals(this.conjugate());
  }

  equals(operand: Operand): boolean {
    const { order, numerators, denominator } = Cyclotomic.of(operand);
    return (
      order === this.order && denominator === this.denominator && numerators.every((c, k) => c === this.numerators[k])
    );
  }

  asRational(): Rational | undefined {
    return this.order === 1 ? Rational.ofCoprime(this.numerators[0]!, this.denominator) : undefined;
  }

  toRational(): Rational {
    const rational = this.asRational();
    if (!rational) throw new RangeError('This number is irrational');
    return rational;
  }

  /** The coprime k and n, with 0 ≤ k < n, for which this is exp(2πi·k/n). */
  asRootOfUnity(): { k: number; n: number } | undefined {
    if (this.denominator !== 1n || this.numerators.some((c) => c > 1n || c < -1n)) return undefined;
    const n = smallLcm(this.order, 2);
    for (let k = 0; k < n; k++) {
      if (this.equals(Cyclotomic.rootOfUnity(k, n))) return { k: k / smallGcd(k, n), n: n / smallGcd(k, n) };
    }
    return undefined;
  }

  neg(): Cyclotomic {
    return new Cyclotomic(
      this.numerators.map((c) => -c),
      this.denominator,
    );
  }

  add(operand: Operand): Cyclotomic {
    const other = Cyclotomic.of(operand);
    const shared = gcd(this.denominator, other.denominator);
    const [mine, theirs] = [other.denominator / shared, this.denominator / shared];
    const denominator = this.denominator * mine;
    if (this.order === 1 && other.order === 1) {
      // Only a factor of both denominators can cancel, as in `Rational.add`.
      const top = this.numerators[0]! * mine + other.numerators[0]! * theirs;
      const common = gcd(top, shared);
      return new Cyclotomic([top / common], denominator / common);
    }
    const order = smallLcm(this.order, other.order);
    const total = zeros(order);
    for (const [k, c] of this.numerators.entries()) if (c !== 0n) total[(k * order) / this.order] = c * mine;
    for (const [k, c] of other.numerators.entries()) if (c !== 0n) total[(k * order) / other.order]! += c * theirs;
    return Cyclotomic.reduced(total, denominator);
  }

  sub(other: Operand): Cyclotomic {
    return this.add(Cyclotomic.of(other).neg());
  }

  mul(operand: Operand): Cyclotomic {
    const other = Cyclotomic.of(operand);
    if (this.order === 1 && other.order === 1) {
      const [a, b] = [this.numerators[0]!, other.numerators[0]!];
      const [first, second] = [gcd(a, other.denominator), gcd(b, this.denominator)];
      return new Cyclotomic([(a / first) * (b / second)], (this.denominator / second) * (other.denominator / first));
    }
    const order = smallLcm(this.order, other.order);
    const product = zeros(order);
    for (let j = 0; j < this.order; j++) {
      const a = this.numerators[j]!;
      for (let k = 0; k < other.order && a !== 0n; k++) {
        const b = other.numerators[k]!;
        if (b !== 0n) product[((j * order) / this.order + (k * order) / other.order) % order]! += a * b;
      }
    }
    return Cyclotomic.reduced(product, this.denominator * other.denominator);
  }

  div(other: Operand): Cyclotomic {
    return this.mul(Cyclotomic.of(other).inverse());
  }

  /** An integer power, of either sign. */
  pow(exponent: number): Cyclotomic {
    if (exponent < 0) return this.inverse().pow(-exponent);
    if (exponent <= 1) return exponent === 1 ? this : Cyclotomic.ONE;
    const root = this.pow(Math.floor(exponent / 2));
    return exponent % 2 === 0 ? root.mul(root) : root.mul(root).mul(this);
  }

  /** The image under ζ → ζ^power, for a positive power that is coprime to the order. */
  galois(power: number): Cyclotomic {
    const image = zeros(this.order);
    for (const [k, c] of this.numerators.entries()) image[(k * power) % this.order] = c;
    return new Cyclotomic(inLeastOrder(image), this.denominator);
  }

  conjugate(): Cyclotomic {
    return this.order === 1 ? this : this.galois(this.order - 1);
  }

  re(): Cyclotomic {
    return this.add(this.conjugate()).div(2);
  }

  im(): Cyclotomic {
    return this.conjugate().sub(this).mul(Cyclotomic.I).div(2);
  }

  /** Times its other images under the powers of an automorphism, a number is fixed by it, and so in a smaller field. */
  inverse(): Cyclotomic {
    if (this.order === 1) return Cyclotomic.of(this.toRational().pow(-1));
    const power = unitsModulo(this.order).findLast((k) => !this.galois(k).equals(this))!;
    const images: Cyclotomic[] = [];
    for (let image = this.galois(power); !image.equals(this); image = image.galois(power)) images.push(image);
    const others = images.reduce((product, image) => product.mul(image));
    return others.mul(this.mul(others).inverse());
  }
}

/** exp(iπ·a/b), for b > 0. */
export const expIPi = (a: number, b: number): Cyclotomic => Cyclotomic.rootOfUnity(a, 2 * b);

/** 2·cos(π·a/b) */
export const twoCos = (a: number, b: number): Cyclotomic => expIPi(a, b).add(expIPi(-a, b));

/** 2·sin(π·a/b) */
export const twoSin = (a: number, b: number): Cyclotomic => twoCos(b - 2 * a, 2 * b);

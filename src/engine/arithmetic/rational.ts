import { abs, gcd } from './integer.js';

/** An exact fraction in lowest terms, with a positive denominator. */
export class Rational {
  static readonly ZERO: Rational = new Rational(0n, 1n);
  static readonly ONE: Rational = new Rational(1n, 1n);

  private constructor(
    readonly numerator: bigint,
    readonly denominator: bigint,
  ) {}

  static of(numerator: bigint | number, denominator: bigint | number = 1n): Rational {
    const [top, bottom] = [BigInt(numerator), BigInt(denominator)];
    if (bottom === 1n) return new Rational(top, 1n);
    if (bottom === 0n) throw new RangeError('A fraction cannot have the denominator 0');
    const common = bottom < 0n ? -gcd(top, bottom) : gcd(top, bottom);
    return new Rational(top / common, bottom / common);
  }

  /** For parts that are known to be coprime, with a positive denominator. A gcd of long ones takes seconds. */
  static ofCoprime(numerator: bigint, denominator: bigint): Rational {
    return new Rational(numerator, denominator);
  }

  /** Reads what `toString` writes. */
  static parse(text: string): Rational {
    const [numerator = '', denominator = '1'] = text.split('/');
    return Rational.of(BigInt(numerator), BigInt(denominator));
  }

  get sign(): -1 | 0 | 1 {
    if (this.numerator === 0n) return 0;
    return this.numerator < 0n ? -1 : 1;
  }

  isZero(): boolean {
    return this.numerator === 0n;
  }

  isInteger(): boolean {
    return this.denominator === 1n;
  }

  equals(other: Rational): boolean {
    return this.numerator === other.numerator && this.denominator === other.denominator;
  }

  neg(): Rational {
    return new Rational(-this.numerator, this.denominator);
  }

  abs(): Rational {
    return new Rational(abs(this.numerator), this.denominator);
  }

  /** Only a factor common to both denominators can cancel (Knuth, TAOCP 4.5.1), which keeps the gcds short. */
  add(other: Rational): Rational {
    if (this.denominator === other.denominator) return Rational.of(this.numerator + other.numerator, this.denominator);
    const shared = gcd(this.denominator, other.denominator);
    const own = this.denominator / shared;
    const top = this.numerator * (other.denominator / shared) + other.numerator * own;
    const common = gcd(top, shared);
    return new Rational(top / common, own * (other.denominator / common));
  }

  sub(other: Rational): Rational {
    return this.add(other.neg());
  }

  /** Each numerator can only cancel against the other denominator. */
  mul(other: Rational): Rational {
    const [first, second] = [gcd(this.numerator, other.denominator), gcd(other.numerator, this.denominator)];
    return new Rational(
      (this.numerator / first) * (other.numerator / second),
      (this.denominator / second) * (other.denominator / first),
    );
  }

  div(other: Rational): Rational {
    if (other.isZero()) throw new RangeError('A fraction cannot have the denominator 0');
    return this.mul(new Rational(BigInt(other.sign) * other.denominator, abs(other.numerator)));
  }

  /** An integer power, of either sign. */
  pow(exponent: number): Rational {
    if (exponent < 0) return Rational.ONE.div(this).pow(-exponent);
    return new Rational(this.numerator ** BigInt(exponent), this.denominator ** BigInt(exponent));
  }

  toString(): string {
    return this.isInteger() ? `${this.numerator}` : `${this.numerator}/${this.denominator}`;
  }
}

import { abs, bitLength } from './integer.js';
import type { Rational } from './rational.js';

/** Bits of a radius worth keeping. Below them, the midpoint's bits are noise. */
const RADIUS_BITS = 32;

/** A ball with accuracy ≥ b + ROUNDING_BITS, rounded to that many bits, still has accuracy ≥ b. */
export const ROUNDING_BITS = 4;

/** ⌈n / 2^shift⌉ */
const shiftUp = (n: bigint, shift: bigint): bigint => -(-n >> shift);

/** A ball was too wide for an operation, such as a divisor that may be zero. More precision may help. */
export class WideBallError extends Error {
  override readonly name: string = 'WideBallError';
}

/**
 * The interval (mid ± rad) · 2^exp. Every operation returns a ball that contains the true result for all points of
 * its operands. `bits` is the number of significant bits that the result's midpoint keeps.
 */
export class Ball {
  static readonly ZERO: Ball = new Ball(0n, 0n, 0);
  static readonly ONE: Ball = new Ball(1n, 0n, 0);

  /** A check of many relations asks for it again and again. */
  #magnitude: number | undefined;

  constructor(
    readonly mid: bigint,
    readonly rad: bigint,
    readonly exp: number,
  ) {}

  static exact(integer: bigint | number): Ball {
    return new Ball(BigInt(integer), 0n, 0);
  }

  static fromRational(value: Rational, bits: number): Ball {
    return Ball.exact(value.numerator).div(Ball.exact(value.denominator), bits);
  }

  isExactZero(): boolean {
    return this.mid === 0n && this.rad === 0n;
  }

  containsZero(): boolean {
    return this.mid <= this.rad && this.mid >= -this.rad;
  }

  /** An m with |x| < 2^m for every x in the ball; -∞ for exact zero. */
  magnitude(): number {
    this.#magnitude ??= this.isExactZero() ? Number.NEGATIVE_INFINITY : bitLength(abs(this.mid) + this.rad) + this.exp;
    return this.#magnitude;
  }

  /** An r with radius < 2^r; -∞ for an exact ball. */
  radiusMagnitude(): number {
    return this.rad === 0n ? Number.NEGATIVE_INFINITY : bitLength(this.rad) + this.exp;
  }

  /** A b with radius ≤ |midpoint| · 2^-b: the significant bits known. +∞ when exact, -∞ when centred on zero. */
  accuracy(): number {
    if (this.rad === 0n) return Number.POSITIVE_INFINITY;
    return this.mid === 0n ? Number.NEGATIVE_INFINITY : bitLength(this.mid) - 1 - bitLength(this.rad);
  }

  overlaps(other: Ball): boolean {
    const exp = Math.min(this.exp, other.exp);
    const [a, b] = [this.withExp(exp), other.withExp(exp)];
    return abs(a.mid - b.mid) <= a.rad + b.rad;
  }

  /** The ball in units of 2^exp: exact when those are finer, and up to two units wider when they are coarser. */
  withExp(exp: number): Ball {
    if (exp === this.exp) return this;
    if (exp < this.exp) {
      const shift = BigInt(this.exp - exp);
      return new Ball(this.mid << shift, this.rad << shift, exp);
    }
    const shift = BigInt(exp - this.exp);
    const mid = this.mid >> shift;
    // An exact ball stays exact if it can. For any other, a unit is cheaper than looking.
    const lostBits = this.rad !== 0n || mid << shift !== this.mid;
    return new Ball(mid, shiftUp(this.rad, shift) + (lostBits ? 1n : 0n), exp);
  }

  round(bits: number): Ball {
    const excess = Math.max(bitLength(this.mid) - bits, bitLength(this.rad) - RADIUS_BITS);
    return excess > 0 ? this.withExp(this.exp + excess) : this;
  }

  /** Adds an error of at most 2^magnitude, and keeps all of the midpoint. */
  widen(magnitude: number): Ball {
    const exp = this.rad === 0n ? Math.min(this.exp, magnitude) : this.exp;
    const ball = this.withExp(exp);
    return new Ball(ball.mid, ball.rad + (1n << BigInt(Math.max(magnitude - exp, 0))), exp);
  }

  /** Adds an error as large as any point of `error`, in either direction. */
  widenBy(error: Ball, bits: number): Ball {
    return this.add(new Ball(0n, abs(error.mid) + error.rad, error.exp), bits);
  }

  /** The midpoint, as an exact ball. */
  midpoint(): Ball {
    return new Ball(this.mid, 0n, this.exp);
  }

  /** The radius, as an exact ball. */
  radius(): Ball {
    return new Ball(this.rad, 0n, this.exp);
  }

  neg(): Ball {
    return new Ball(-this.mid, this.rad, this.exp);
  }

  /** Times 2^power, exactly. */
  shift(power: number): Ball {
    return new Ball(this.mid, this.rad, this.exp + power);
  }

  add(other: Ball, bits: number): Ball {
    if (this.isExactZero()) return other.round(bits);
    if (other.isExactZero()) return this.round(bits);
    // Align no finer than the result can keep, so that 1 + 2^-1000000 costs no more than 1 + 1.
    const finest = Math.max(this.magnitude(), other.magnitude()) - bits - RADIUS_BITS;
    const exp = Math.max(Math.min(this.exp, other.exp), finest);
    const [a, b] = [this.withExp(exp), other.withExp(exp)];
    return new Ball(a.mid + b.mid, a.rad + b.rad, exp).round(bits);
  }

  sub(other: Ball, bits: number): Ball {
    return this.add(other.neg(), bits);
  }

  mul(other: Ball, bits: number): Ball {
    const rad = abs(this.mid) * other.rad + this.rad * (abs(other.mid) + other.rad);
    return new Ball(this.mid * other.mid, rad, this.exp + other.exp).round(bits);
  }

  div(other: Ball, bits: number): Ball {
    if (other.containsZero()) throw new WideBallError('The divisor may be zero');
    const shift = Math.max(bits + 2 + bitLength(other.mid) - bitLength(this.mid), 0);
    const dividend = this.mid << BigInt(shift);
    const quotient = dividend / other.mid;
    const truncation = quotient * other.mid === dividend ? 0n : 1n;
    // |x/y - a/b| ≤ (r + |a/b|·s) / (|b| - s) for |x - a| ≤ r and |y - b| ≤ s.
    const spread = (this.rad << BigInt(shift)) + (abs(quotient) + truncation) * other.rad;
    const least = abs(other.mid) - other.rad;
    return new Ball(quotient, (spread + least - 1n) / least + truncation, this.exp - other.exp - shift).round(bits);
  }

  /** Times an exact fraction. */
  scale(factor: Rational, bits: number): Ball {
    const { numerator, denominator } = factor;
    const product = new Ball(this.mid * numerator, this.rad * abs(numerator), this.exp);
    return denominator === 1n ? product.round(bits) : product.div(Ball.exact(denominator), bits);
  }

  /** An integer power, of either sign. */
  pow(exponent: number, bits: number): Ball {
    if (exponent < 0) return Ball.ONE.div(this.pow(-exponent, bits + 2), bits);
    if (exponent === 0) return Ball.ONE;
    // Each squaring doubles the relative error, so carry one more bit for each.
    const steps = exponent.toString(2).slice(1);
    const working = bits + steps.length + 2;
    let power: Ball = this;
    for (const bit of steps) {
      power = power.mul(power, working);
      if (bit === '1') power = power.mul(this, working);
    }
    return power.round(bits);
  }
}

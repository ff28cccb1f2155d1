/**
 * Random numbers, as a function of seed, step, purpose and place (a cell or an element), never of
 * the thread or of an address.
 *
 * A stream is xoshiro128+ (Blackman and Vigna). Its state is those four numbers
 * mixed by the pcg4d hash (Jarzynski and Olano), which is a bijection.
 */
import { Setting } from '../layout/index';
import { Vector } from './algebra/vector';
import { multiplyInts } from './platform';
import { intSetting } from './settings';

export enum Purpose {
  Place,
  Thermalize,
  Relax,
  Collide,
  Move,
  CountInjected,
  Inject,
}

export const LCG_MULTIPLIER = 1664525;
export const LCG_INCREMENT = 1013904223;

/** The word of a stream's key that holds its purpose. Its low two bits are for the SIMD lane. */
export function purposeWord(purpose: Purpose): i32 {
  return (intSetting(Setting.SeedHigh) << 8) | (purpose << 2);
}

export class Stream {
  a: i32 = 0;
  b: i32 = 0;
  c: i32 = 0;
  d: i32 = 0;

  start(purpose: Purpose, place: i32): void {
    this.startFrom(
      intSetting(Setting.SeedLow),
      intSetting(Setting.Step),
      place,
      purposeWord(purpose),
    );
  }

  startFrom(a: i32, b: i32, c: i32, d: i32): void {
    this.a = (multiplyInts(a, LCG_MULTIPLIER) + LCG_INCREMENT) | 0;
    this.b = (multiplyInts(b, LCG_MULTIPLIER) + LCG_INCREMENT) | 0;
    this.c = (multiplyInts(c, LCG_MULTIPLIER) + LCG_INCREMENT) | 0;
    this.d = (multiplyInts(d, LCG_MULTIPLIER) + LCG_INCREMENT) | 0;
    this.mix();
    this.a ^= this.a >>> 16;
    this.b ^= this.b >>> 16;
    this.c ^= this.c >>> 16;
    this.d ^= this.d >>> 16;
    this.mix();
  }

  private mix(): void {
    this.a = (this.a + multiplyInts(this.b, this.d)) | 0;
    this.b = (this.b + multiplyInts(this.c, this.a)) | 0;
    this.c = (this.c + multiplyInts(this.a, this.b)) | 0;
    this.d = (this.d + multiplyInts(this.b, this.c)) | 0;
  }

  bits(): i32 {
    const a = this.a;
    const b = this.b;
    const c = this.c ^ a;
    const d = this.d ^ b;
    const result = (a + this.d) | 0;
    this.a = a ^ d;
    this.b = b ^ c;
    this.c = c ^ (b << 9);
    this.d = (d << 11) | (d >>> 21);
    return result;
  }

  /** In (−1, 1). */
  signed(): f64 {
    return (this.bits() + 0.5) * (1.0 / 2147483648.0);
  }

  /** In (0, 1). */
  uniform(): f64 {
    return this.bits() * (1.0 / 4294967296.0) + (0.5 + 0.5 / 4294967296.0);
  }

  /** A unit vector, equally likely in all directions, from a point in the unit disc (Marsaglia). */
  direction(out: Vector): void {
    do {
      out.x = this.signed();
      out.y = this.signed();
      out.z = out.x * out.x + out.y * out.y;
    } while (out.z >= 1);
    const radial = 2 * Math.sqrt(1 - out.z);
    out.set(radial * out.x, radial * out.y, 1 - 2 * out.z);
  }
}

/** The one scalar stream. Whoever draws from it starts it first. */
export const random = new Stream();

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

function step(word: i32): i32 {
  return (multiplyInts(word, LCG_MULTIPLIER) + LCG_INCREMENT) | 0;
}

function mix(a: i32, b: i32, c: i32): i32 {
  return (a + multiplyInts(b, c)) | 0;
}

function fold(word: i32): i32 {
  return word ^ (word >>> 16);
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

  startFrom(first: i32, second: i32, third: i32, fourth: i32): void {
    let a = step(first);
    let b = step(second);
    let c = step(third);
    let d = step(fourth);
    a = mix(a, b, d);
    b = mix(b, c, a);
    c = mix(c, a, b);
    d = fold(mix(d, b, c));
    a = mix(fold(a), fold(b), d);
    b = mix(fold(b), fold(c), a);
    c = mix(fold(c), a, b);
    this.a = a;
    this.b = b;
    this.c = c;
    this.d = mix(d, b, c);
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

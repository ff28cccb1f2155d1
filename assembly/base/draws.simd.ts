/** The streams of `random.ts`, one in each lane, and what is drawn from them. */
import { Setting, Table } from '../layout/index';
import { logarithm } from './functions.simd';
import { all, firstGroup, minus, plus, row } from './lanes.simd';
import { times, toFloat, VECTOR, vectorsFor } from './lanes.simd';
import { addressOf, F32s } from './platform';
import { QUANTILE_BITS, quantiles } from './quantiles';
import { LCG_INCREMENT, LCG_MULTIPLIER, Purpose, purposeWord } from './random';
import { intSetting } from './settings';

const STATE = memory.data(4 * 16, 16);

function step(word: v128): v128 {
  return i32x4.add(i32x4.mul(word, i32x4.splat(LCG_MULTIPLIER)), i32x4.splat(LCG_INCREMENT));
}

function mix(a: v128, b: v128, c: v128): v128 {
  return i32x4.add(a, i32x4.mul(b, c));
}

function fold(word: v128): v128 {
  return v128.xor(word, i32x4.shr_u(word, 16));
}

function saveState(a: v128, b: v128, c: v128, d: v128): void {
  v128.store(STATE, a);
  v128.store(STATE, b, VECTOR);
  v128.store(STATE, c, 2 * VECTOR);
  v128.store(STATE, d, 3 * VECTOR);
}

function start(places: v128, purposes: v128): void {
  let a = step(i32x4.splat(intSetting(Setting.SeedLow)));
  let b = step(i32x4.splat(intSetting(Setting.Step)));
  let c = step(places);
  let d = step(purposes);
  a = mix(a, b, d);
  b = mix(b, c, a);
  c = mix(c, a, b);
  d = fold(mix(d, b, c));
  a = mix(fold(a), fold(b), d);
  b = mix(fold(b), fold(c), a);
  c = mix(fold(c), a, b);
  saveState(a, b, c, mix(d, b, c));
}

/** Four streams of one cell. */
export function startLanes(purpose: Purpose, cell: i32): void {
  start(i32x4.splat(cell), v128.or(i32x4.splat(purposeWord(purpose)), i32x4(0, 1, 2, 3)));
}

/** One stream of each of four cells. */
export function startCells(purpose: Purpose, cells: v128): void {
  start(cells, i32x4.splat(purposeWord(purpose)));
}

/** Writes this many vectors of random bits. */
export function drawBitsTo(noise: usize, vectors: usize): void {
  let a = v128.load(STATE);
  let b = v128.load(STATE, VECTOR);
  let c = v128.load(STATE, 2 * VECTOR);
  let d = v128.load(STATE, 3 * VECTOR);
  for (let at = noise, end = noise + vectors * VECTOR; at < end; at += VECTOR) {
    v128.store(at, i32x4.add(a, d));
    const shifted = i32x4.shl(b, 9);
    c = v128.xor(c, a);
    d = v128.xor(d, b);
    b = v128.xor(b, c);
    a = v128.xor(a, d);
    c = v128.xor(c, shifted);
    d = v128.or(i32x4.shl(d, 11), i32x4.shr_u(d, 21));
  }
  saveState(a, b, c, d);
}

/** The same in Table.Noise, whose address it returns. */
export function drawBits(vectors: usize): usize {
  drawBitsTo(addressOf(Table.Noise), vectors);
  return addressOf(Table.Noise);
}

/** Fills Table.Noise with a random word for each particle. */
export function drawNoise(count: i32): void {
  drawBits(vectorsFor(count));
}

/** In [0, 1). */
export function uniform(bits: v128): v128 {
  return times(toFloat(i32x4.shr_u(bits, 8)), all(1.0 / 16777216));
}

/** −2 ln u, which is χ² with two degrees of freedom, for a u made of the low 20 bits. */
export function chiSquared(bits: v128): v128 {
  const odd = v128.or(i32x4.shr_u(i32x4.shl(bits, 12), 11), i32x4.splat(1));
  return times(logarithm(times(toFloat(odd), all(1.0 / 2097152))), all(-2));
}

/** Four neighbouring quantiles from where half a word says. */
export function quantilesAt(half: usize): v128 {
  return row(quantiles, load<u16>(half) >> (16 - QUANTILE_BITS));
}

/** Takes each lane's sign from one of its bits. */
export function signed(values: v128, bits: v128, signBit: i32): v128 {
  return v128.xor(values, v128.and(i32x4.shl(bits, 31 - signBit), i32x4.splat(1 << 31)));
}

/** Writes the four mixtures of Hadamard's matrix. */
export function storeMixed(to: usize, a: v128, b: v128, c: v128, d: v128): void {
  v128.store(to, plus(plus(a, b), plus(c, d)));
  v128.store(to, plus(minus(a, b), minus(c, d)), VECTOR);
  v128.store(to, minus(plus(a, b), plus(c, d)), 2 * VECTOR);
  v128.store(to, minus(minus(a, b), minus(c, d)), 3 * VECTOR);
}

/**
 * Writes four times this many vectors of standard Gaussians, as `quantiles.ts` describes.
 *
 *     a word: | 11 bits: a place in the table | 4 bits: signs | 17 bits unused |
 */
export function drawQuartets(to: usize, quartets: usize): void {
  const noise = drawBits(quartets);
  for (let at = noise, end = noise + quartets * VECTOR; at < end; at += VECTOR, to += 4 * VECTOR) {
    const bits = v128.load(at);
    const a = signed(quantilesAt(at + 2), bits, 20);
    const b = signed(quantilesAt(at + 6), bits, 19);
    const c = signed(quantilesAt(at + 10), bits, 18);
    const d = signed(quantilesAt(at + 14), bits, 17);
    storeMixed(to, a, b, c, d);
  }
}

/** Fills a table like Table.Draws with a standard Gaussian vector for each particle. */
export function drawNormals(draws: F32s, count: i32): void {
  drawQuartets(firstGroup(draws), (3 * vectorsFor(count) + 3) >> 2);
}

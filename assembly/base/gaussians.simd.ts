/**
 * The Gaussians of `drawQuartets`, where the lanes are cells and each must keep to its own stream. Half a
 * word gives one member to each of four quartets, so two words of a lane make sixteen Gaussians.
 *
 *     half a word: | 11 bits: a place in the table | 4 bits: signs | 1 bit unused |
 */
import { drawBitsTo, quantilesAt, signed, storeMixed } from './draws.simd';
import { transposeTo, VECTOR } from './lanes.simd';

const QUARTET: usize = 4 * VECTOR;
const BLOCK: usize = 4 * QUARTET;

const MOST_VECTORS = 1024;
const NOISE = memory.data(2 * MOST_VECTORS, 16);

function lookUpMembers(halves: usize, to: usize): void {
  const a = quantilesAt(halves);
  const b = quantilesAt(halves + 4);
  const c = quantilesAt(halves + 8);
  transposeTo(
    a,
    b,
    c,
    quantilesAt(halves + 12),
    to,
    to + QUARTET,
    to + 2 * QUARTET,
    to + 3 * QUARTET,
  );
}

/** `signBit` is that of the lower halves. */
function mixQuartet(at: usize, first: v128, second: v128, signBit: i32): void {
  const a = signed(v128.load(at), first, signBit);
  const b = signed(v128.load(at, VECTOR), first, signBit + 16);
  const c = signed(v128.load(at, 2 * VECTOR), second, signBit);
  storeMixed(at, a, b, c, signed(v128.load(at, 3 * VECTOR), second, signBit + 16));
}

/** Writes this many vectors of standard Gaussians, rounded up to sixteens: MOST_VECTORS at most. */
export function drawAcross(to: usize, vectors: i32): void {
  const blocks = usize(vectors + 15) >> 4;
  drawBitsTo(NOISE, 2 * blocks);
  for (let words = NOISE, end = to + blocks * BLOCK; to < end; to += BLOCK, words += 2 * VECTOR) {
    lookUpMembers(words, to);
    lookUpMembers(words + 2, to + VECTOR);
    lookUpMembers(words + VECTOR, to + 2 * VECTOR);
    lookUpMembers(words + VECTOR + 2, to + 3 * VECTOR);
    const first = v128.load(words);
    const second = v128.load(words, VECTOR);
    mixQuartet(to, first, second, 4);
    mixQuartet(to + QUARTET, first, second, 3);
    mixQuartet(to + 2 * QUARTET, first, second, 2);
    mixQuartet(to + 3 * QUARTET, first, second, 1);
  }
}

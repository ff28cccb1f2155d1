/**
 * Collisions of variable soft spheres of any species, which turn their relative velocity g by χ, with
 * cos χ = 2 R^(1/α) − 1. A linear rotor that trades alone does so in its lane, and any other trade
 * goes through `exchange.ts`.
 */
import { drawBits, uniform } from '../../base/draws.simd';
import { cosine, logarithm, quintic, sine } from '../../base/functions.simd';
import { all, dot, isAbove, lookUp, minus, plus, row } from '../../base/lanes.simd';
import { setRow, square, times, toFloat, transpose, VECTOR } from '../../base/lanes.simd';
import { addressOf, F32s, f32s, I32s, newF32s, newI32s } from '../../base/platform';
import { random } from '../../base/random';
import { rotates, speciesCount } from '../../gas/species';
import { LANES, Pair, ROTATION, SPECIES, Table } from '../../layout/index';
import { choosePairs, component, overBounds, PAIRS } from './candidates.simd';
import { putBack, setComponent, signed } from './candidates.simd';
import { exchange } from './exchange';

/** The vectors of random bits that follow those of `choosePairs`. */
enum Noise {
  Acceptance = 2,
  Deflection,
  Azimuth,
  Slot,
  Share,
  Count,
}

/** A slower pair has no direction in f32. */
const LEAST_SQUARE = 1e-30;

/** Taylor's series of 2^x, which is good to 3e-6 for |x| ≤ ½. */
const DOUBLING = changetype<F32s>(
  memory.data<f32>([1, 0.69314718, 0.24022651, 0.05550411, 0.00961813, 0.00133336]),
);

/** The first fields of the lanes' `Pair` records, each as a row. */
const fields = newF32s(8 * LANES);
const indices = newI32s(LANES);
const energies = newF32s(LANES);
const draws = newF32s(LANES);

function field(which: Pair): v128 {
  return row(fields, which * LANES);
}

function drawn(noise: usize, which: Noise): v128 {
  return v128.load(noise + usize(which) * VECTOR);
}

/** R^exponent for a uniform R, and an exponent of at most 5. */
function drawPower(bits: v128, exponent: v128): v128 {
  const base = times(toFloat(v128.or(i32x4.shr_u(bits, 8), i32x4.splat(1))), all(1.0 / 16777216));
  const doublings = times(logarithm(base), times(exponent, all(Math.LOG2E)));
  // This sum rounds to a whole number, and holds it in its last bits.
  const rounder = all(12582912);
  const whole = plus(doublings, rounder);
  const rest = quintic(DOUBLING, minus(doublings, minus(whole, rounder)));
  return f32x4.pmin(i32x4.add(rest, i32x4.shl(whole, 23)), all(1));
}

function readRow(first: Pair): void {
  const table = f32s(Table.Pairs);
  const a = row(table, indices[0] + first);
  const b = row(table, indices[1] + first);
  transpose(a, b, row(table, indices[2] + first), row(table, indices[3] + first), fields, first);
}

/** An idle lane's particles may be none, and so it takes the first record. */
function readPairs(due: v128): void {
  let pairs = i32x4.splat(0);
  if (speciesCount() > 1) {
    const own = i32x4.mul(lookUp(addressOf(SPECIES), PAIRS), i32x4.splat(speciesCount()));
    pairs = v128.and(due, i32x4.add(own, lookUp(addressOf(SPECIES), PAIRS + VECTOR)));
  }
  setRow(changetype<F32s>(indices), 0, i32x4.mul(pairs, i32x4.splat(Pair.Size)));
  readRow(Pair.Factor);
  readRow(Pair.HalfMass);
}

/** Returns the relative energy. Its share of the sum with the rotor's is R^(1/(5/2 − ω)). */
function tradeSimply(noise: usize, draw: v128, isSimple: v128, relative: v128): v128 {
  const isOwn = f32x4.lt(draw, field(Pair.SimpleOwn));
  const rotors = changetype<usize>(indices);
  v128.store(rotors, v128.bitselect(v128.load(PAIRS), v128.load(PAIRS, VECTOR), isOwn));
  const before = lookUp(addressOf(ROTATION), rotors);
  const exponent = f32x4.div(all(1), plus(field(Pair.Power), all(1.5)));
  const energy = plus(relative, before);
  const left = times(energy, drawPower(drawn(noise, Noise.Share), exponent));
  const trades = v128.and(isSimple, isAbove(energy, 0));
  putBack(addressOf(ROTATION), rotors, v128.bitselect(minus(energy, left), before, trades));
  return v128.bitselect(left, relative, trades);
}

/** Trades `energies` in the lanes whose bits are set. Each starts `random` from its own noise. */
function tradeOneByOne(noise: usize, lanes: i32): void {
  const bits = changetype<I32s>(noise);
  const particles = changetype<I32s>(PAIRS);
  for (; lanes != 0; lanes &= lanes - 1) {
    const lane = ctz(lanes);
    const share = bits[Noise.Share * LANES + lane];
    random.startFrom(bits[lane], bits[LANES + lane], bits[Noise.Slot * LANES + lane], share);
    energies[lane] = exchange(
      particles[lane],
      particles[LANES + lane],
      draws[lane],
      energies[lane],
    );
  }
}

/** Returns g² after the trades of the pairs that collide. */
function trade(noise: usize, collides: v128, gg: v128): v128 {
  const draw = uniform(drawn(noise, Noise.Slot));
  const isSimple = v128.and(collides, f32x4.lt(draw, field(Pair.SimpleEither)));
  const trades = v128.and(collides, f32x4.lt(draw, field(Pair.Trades)));
  let relative = times(gg, field(Pair.HalfMass));
  if (rotates()) relative = tradeSimply(noise, draw, isSimple, relative);
  const others = i32x4.bitmask(v128.andnot(trades, isSimple));
  setRow(energies, 0, relative);
  setRow(draws, 0, draw);
  if (others != 0) tradeOneByOne(noise, others);
  return v128.bitselect(f32x4.div(row(energies, 0), field(Pair.HalfMass)), gg, trades);
}

/** Changes the relative velocity of the pairs that collide, and keeps their momentum. */
function part(axis: i32, a: v128, b: v128, change: v128, collides: v128): void {
  const own = times(change, field(Pair.PartnerShare));
  setComponent(axis, 0, v128.bitselect(plus(a, own), a, collides));
  setComponent(axis, 1, v128.bitselect(minus(b, minus(change, own)), b, collides));
}

/** Tries one pair in each of the `due` lanes, and returns those that collide. */
export function trySoftPairs(due: v128): v128 {
  const noise = drawBits(Noise.Count);
  choosePairs(noise);
  readPairs(due);
  const ax = component(0, 0);
  const ay = component(1, 0);
  const az = component(2, 0);
  const bx = component(0, 1);
  const by = component(1, 1);
  const bz = component(2, 1);
  const gx = minus(ax, bx);
  const gy = minus(ay, by);
  const gz = minus(az, bz);
  const gg = square(gx, gy, gz);
  const factor = times(field(Pair.Factor), row(overBounds, 0));
  const chance = logarithm(f32x4.div(uniform(drawn(noise, Noise.Acceptance)), factor));
  const isAccepted = f32x4.lt(chance, times(field(Pair.Power), logarithm(gg)));
  const collides = v128.and(v128.and(due, isAccepted), f32x4.gt(gg, all(LEAST_SQUARE)));

  // The new direction about the z axis, whose side is that away from g.
  const forward = drawPower(drawn(noise, Noise.Deflection), field(Pair.OverAlpha));
  const halfTurn = times(signed(drawn(noise, Noise.Azimuth)), all(0.5 * Math.PI));
  const c = cosine(halfTurn);
  const s = sine(halfTurn);
  const backward = minus(all(1), forward);
  const halfRadius = f32x4.sqrt(times(forward, backward));
  const radius = plus(halfRadius, halfRadius);
  const side = v128.and(gz, i32x4.splat(1 << 31));
  let x = times(radius, minus(times(c, c), times(s, s)));
  let y = times(radius, times(plus(c, c), s));
  let z = v128.xor(minus(backward, forward), side);

  // The mirror with the normal h takes that axis to g.
  const g = f32x4.sqrt(gg);
  const hz = plus(gz, v128.xor(g, side));
  const along = f32x4.div(dot(gx, gy, hz, x, y, z), times(g, f32x4.abs(hz)));
  x = minus(x, times(along, gx));
  y = minus(y, times(along, gy));
  z = minus(z, times(along, hz));

  // The direction's own length is divided out, or its error would add up in the energy.
  const speed = f32x4.sqrt(f32x4.div(trade(noise, collides, gg), square(x, y, z)));
  part(0, ax, bx, minus(times(speed, x), gx), collides);
  part(1, ay, by, minus(times(speed, y), gy), collides);
  part(2, az, bz, minus(times(speed, z), gz), collides);
  return collides;
}

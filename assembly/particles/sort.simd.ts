/** The loops of `sort.ts` that touch every particle. */
import { lookUp, particleAt, VECTOR } from '../base/lanes.simd';
import { addressOf, i32s, newI32s } from '../base/platform';
import { speciesCount } from '../gas/species';
import { GONE, LANES, LOOK_AHEAD, SPECIES, Table } from '../layout/index';
import { runOf, runStarts } from './runs';

const WORDS_A_LINE = 16;

/** Keeps reads that only fill the cache from being optimised away. */
const sink = newI32s(1);

/** Also sends the rest of the last line of the cache to `total`, so that `permute` has no tail. */
export function addCellStarts(count: i32, total: i32): void {
  const cellStart = changetype<usize>(runStarts());
  const nowhere = i32x4.splat(total);
  for (let index = count; index < count + WORDS_A_LINE + LANES; index++) {
    i32s(Table.Key)[index] = GONE;
  }
  let key = addressOf(Table.Key);
  let place = addressOf(Table.Place);
  for (const end = particleAt(Table.Key, count + WORDS_A_LINE); key < end; key += VECTOR) {
    const found = i32x4.add(lookUp(cellStart, key), v128.load(place));
    v128.store(place, v128.bitselect(nowhere, found, i32x4.shr_s(v128.load(key), 31)));
    place += VECTOR;
  }
}

/** A mixture's species follow from its runs, and need not be permuted. */
export function labelRuns(firstCell: i32, endCell: i32): void {
  const starts = runStarts();
  for (let cell = firstCell, run = runOf(firstCell, 0); cell < endCell; cell++) {
    for (let species = 0; species < speciesCount(); species++, run++) {
      const end = particleAt(SPECIES, starts[run + 1]);
      let at = particleAt(SPECIES, starts[run]);
      // What is written beyond a run, the next one writes over.
      do {
        v128.store(at, i32x4.splat(species));
        v128.store(at, i32x4.splat(species), VECTOR);
        v128.store(at, i32x4.splat(species), 2 * VECTOR);
        v128.store(at, i32x4.splat(species), 3 * VECTOR);
        at += 4 * VECTOR;
      } while (at < end);
    }
  }
}

/** Two words to a load. Stores from whole registers are quicker than those from a vector's lanes. */
function permuteTwo(from: usize, places: usize, to: usize, offset: usize): void {
  const words = load<u64>(from + offset);
  const both = load<u64>(places + offset);
  store<u32>(to + (usize(both) << 2), u32(words));
  store<u32>(to + (usize(both >> 32) << 2), u32(words >> 32));
}

function permuteFour(from: usize, places: usize, to: usize, offset: usize): void {
  permuteTwo(from, places, to, offset);
  permuteTwo(from, places, to, offset + 8);
}

/** Copies a component of the first `count` particles to their places in Table.Spare. */
export function permute(component: Table, count: i32): void {
  const to = addressOf(Table.Spare);
  let from = addressOf(component);
  let places = addressOf(Table.Place);
  // Particles land near where they were, but in an order that the processor cannot foresee.
  let ahead = particleAt(Table.Spare, LOOK_AHEAD - WORDS_A_LINE);
  let seen = 0;
  for (const end = particleAt(component, count); from < end; from += 4 * VECTOR) {
    seen |= load<i32>(ahead);
    permuteFour(from, places, to, 0);
    permuteFour(from, places, to, VECTOR);
    permuteFour(from, places, to, 2 * VECTOR);
    permuteFour(from, places, to, 3 * VECTOR);
    places += 4 * VECTOR;
    ahead += 4 * VECTOR;
  }
  sink[0] = seen;
}

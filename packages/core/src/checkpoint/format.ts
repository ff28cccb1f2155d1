/**
 * Version 1 of a checkpoint is these records, in this order. Numbers are little-endian.
 *
 *     header      JSON, as below
 *     splits      u8 for each box of the tree, depth first: whether it is split
 *     counts      i32 for each cell: its particles
 *     sums        f64 × 13 for each cell, as SUMS
 *     trends      f32 × 4 for each cell: the running means of ux, uy, uz and kT/m, or zeros
 *     tallies     f64 × 5 for each element, as TALLIES
 *     unbooked    f64 × 5 for each surface: its tallies since the history's last row
 *     sources     f64 × 4 for each source: its element, and the velocity of its gas
 *     blocks      if there are any: for the cells, the elements and the probes in turn, the f64
 *                 totals and then a record of f32 for each block
 *     earlier     a record of f32 probes for each block of the window before
 *     pieces      the particles in the order of their cells, as parallel/pieces.ts lays them out
 *
 * Every later version of rarefy must read it. A change takes a new version number.
 */
import { Sum, Tally } from '@rarefy/kernels/layout';
import * as z from 'zod';

export const VERSION = 1;

/** The most particles in one piece. */
export const PIECE = 2 ** 18;

const whole = z.int().min(0);
const amount = z.number().min(0);
const vector = z.tuple([z.number(), z.number(), z.number()]);

export const headerSchema = z.object({
  /** Without the bytes of its bodies' files, for which `files` has digests. */
  case: z.record(z.string(), z.unknown()),
  files: z.array(z.string().nullable()),
  step: whole,
  cells: whole,
  elements: whole,
  scales: z.object({ weight: z.number().positive(), tallySpeed: z.number().positive() }),
  window: z.object({
    start: whole.nullable(),
    isFinal: z.boolean(),
    blockSteps: z.int().min(1),
    blocks: whole.max(64),
    /** The steps in each block of the window before. */
    earlier: z.array(z.int().min(1)).max(64),
  }),
  log: z.object({
    particleSteps: amount,
    collisions: amount,
    seconds: amount,
    earlierSeconds: amount,
    phases: z.record(z.string(), amount),
  }),
  history: z.array(
    z.object({
      step: whole,
      time: amount,
      particles: whole,
      mass: amount,
      momentum: vector,
      energy: z.number(),
      /** In the order of the walls, since a name may be any text. */
      surfaces: z.array(z.tuple([z.string(), z.object({ force: vector, heat: z.number() })])),
    }),
  ),
  /** The steps of the snapshots taken so far. */
  snapshots: z.array(whole),
});

export type Header = z.output<typeof headerSchema>;

const run = (first: number, length: number): number[] =>
  Array.from({ length }, (_, at) => first + at);

/** Where the kernels now keep each number of a saved record. */
export const SUMS = [Sum.Count, ...run(Sum.First, 3), ...run(Sum.Second, 6), ...run(Sum.Third, 3)];
export const TALLIES = [Tally.Particles, ...run(Tally.Momentum, 3), Tally.Energy];

/** Rearranges records from the kernels' order to the file's, or back. Any rest stays as it is. */
export function rearranged<Numbers extends Float32Array | Float64Array>(
  records: Numbers,
  places: number[],
  direction: 'save' | 'load',
  count = records.length / places.length,
): Numbers {
  if (places.every((place, field) => place === field)) return records;
  const result = records.slice() as Numbers;
  for (let at = 0; at < count * places.length; at += places.length) {
    places.forEach((place, field) => {
      if (direction === 'save') result[at + field] = records[at + place];
      else result[at + place] = records[at + field];
    });
  }
  return result;
}

/** A checkpoint that is not as it was written. */
export class DamageError extends Error {
  override readonly name = 'DamageError';
}

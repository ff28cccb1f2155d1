/** How the peak memory of a whole run with averages goes with its cells. */
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runRarefy } from './rarefy.ts';
import type { Options, Row } from './rounds.ts';

/** The cells, and enough steps to fill all blocks of their averages. */
const MESHES = [
  [27_000, 100],
  [125_000, 100],
  [216_000, 48],
  [512_000, 48],
];

const SPACES = [
  ['1D', 1, 1],
  ['2D', 2, 1],
  ['3D', 3, 1],
  ['3D, two threads', 3, 2],
] as const;

function vessel(dimension: number, cells: number, steps: number): object {
  const axes = ['x', 'y', 'z'].slice(0, dimension);
  const wall = { type: 'wall', temperature: 300 };
  return {
    gas: 'argon',
    domain: {
      ...Object.fromEntries(axes.map((axis) => [axis, [0, 1]])),
      cells: axes.map(() => Math.round(cells ** (1 / dimension))),
    },
    initial: { numberDensity: 1e20, temperature: 300 },
    boundaries: Object.fromEntries(
      axes.flatMap((axis) => ['Min', 'Max'].map((side) => [axis + side, wall])),
    ),
    particles: { count: 600_000 },
    time: { step: 1e-5, steps, averageFrom: 0 },
  };
}

export function* memoryPerCell({ only }: Options): Generator<Row> {
  yield ['MB, with so many cells', ...MESHES.map(([cells]) => cells), 'kB for each added cell'];
  const folder = mkdtempSync(join(tmpdir(), 'rarefy-benchmark-'));
  const file = join(folder, 'vessel.json');
  try {
    for (const [name, dimension, threads] of SPACES.filter(([name]) => only.test(name))) {
      const peaks = MESHES.map(([cells, steps]) => {
        writeFileSync(file, JSON.stringify(vessel(dimension, cells, steps)));
        return runRarefy(file, [], threads).peakBytes;
      });
      const slopes = [0, 2].map(
        (at) => (peaks[at + 1] - peaks[at]) / (MESHES[at + 1][0] - MESHES[at][0]) / 1000,
      );
      const sizes = peaks.map((bytes) => Math.round(bytes / 1e6));
      yield [name, ...sizes, slopes.map((slope) => slope.toFixed(1)).join(' and ')];
    }
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

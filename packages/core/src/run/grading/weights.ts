/**
 * Adaptive weights. A cell's flux weight is a common scale times a power of two, its level.
 *
 * Each change of weight clones or removes the particles that cross it, so cells keep the level of the
 * median cell while they hold about as much. A gas that is nearly uniform thus has one weight.
 */
import type { Mesh } from '../../mesh/types.ts';

/** The fewest particles that a cell may hold, over those of the median cell. */
const LEAST = 0.61;
/** A cell keeps its level within this factor of its bounds, and the run its scale within this of the best. */
const LEEWAY = { level: 1.2, scale: 1.1 };
/** The lightest weight, and the values that a scale takes in an octave. Tallies count those exactly. */
const LIGHTEST = 2 ** -20;
const SCALES = 16;
/** Where the gas is on the move, cells take the weights of denser ones this near, which will soon reach them. */
const CELLS_AHEAD = 3;

/** Within that reach, weights fall by at most so many levels, which bounds how such gas multiplies its particles. */
const MOST_FALL_AHEAD = 3;

/** Cells on the axis get so many times the particles, since theirs are mostly clones. */
const ON_AXIS = 3;

/** What the weights are to give. */
export interface Aim {
  /** The particles of all cells. */
  particles: number;
  /** They may be up to this many times fewer, as far as the median cell keeps `fewest`. */
  saving: number;
  fewest: number;
  /** The most that a cell may hold, over those of the median cell. */
  most: number;
  /** By how many levels a weight may fall at once. */
  fall: number;
  isMoving: boolean;
  /** The cells that gas may advance before the weights can change again; 0 if it will not. */
  reach: number;
}

const octaves = (value: number): number => Math.round(Math.log2(value));

const isOnAxis = ({ centroid, grid }: Mesh, cell: number): boolean =>
  centroid[3 * cell + 1] < grid.cellSize[1];

function levelFor(share: number, most: number): number {
  const above = octaves((share * Math.SQRT2) / most);
  return above > 0 ? above : Math.min(0, octaves(share / (LEAST * Math.SQRT2)));
}

/** For each cell, the mean of its own and its neighbours' values, or else their greatest. */
function spread(
  { linkStart, linkCell }: Mesh,
  values: Float64Array,
  isMean: boolean,
): Float64Array {
  const felt = values.slice();
  for (let cell = 0; cell < values.length; cell++) {
    for (let link = linkStart[cell]; link < linkStart[cell + 1]; link++) {
      const other = values[linkCell[link] < 0 ? cell : linkCell[link]];
      felt[cell] = isMean ? felt[cell] + other : Math.max(felt[cell], other);
    }
    if (isMean) felt[cell] /= 1 + linkStart[cell + 1] - linkStart[cell];
  }
  return felt;
}

/** Raises levels until none is more than a slope below a neighbour's, and then rounds them. */
function limitSlopes(
  { linkStart, linkCell }: Mesh,
  levels: Float64Array,
  slope: number,
): Float64Array {
  // Each cell has a turn, and another whenever it has been raised.
  const raised: number[] = [];
  for (let turn = 0; turn < levels.length + raised.length; turn++) {
    const cell = turn < levels.length ? turn : raised[turn - levels.length];
    for (let link = linkStart[cell]; link < linkStart[cell + 1]; link++) {
      const other = linkCell[link];
      if (other < 0 || levels[other] >= levels[cell] - slope) continue;
      levels[other] = levels[cell] - slope;
      raised.push(other);
    }
  }
  return levels.map(Math.floor);
}

/** @param before Any weight so far, or 1. */
function roundScale(best: number, before: number): number {
  const kept = before * 2 ** octaves(best / before);
  if (Math.max(kept / best, best / kept) < LEEWAY.scale) return kept;
  const unit = 2 ** octaves(best / Math.SQRT2) / SCALES;
  return unit * Math.round(best / unit);
}

/**
 * @param counts The particles that each cell would hold with a flux weight of 1.
 * @param before Their flux weights so far, or zeros.
 */
export function chooseWeights(
  mesh: Mesh,
  counts: Float64Array,
  before: Float64Array,
  aim: Aim,
): Float64Array {
  let felt = spread(mesh, counts, true);
  const filled = felt.filter((count) => count > 0).sort();
  if (filled.length === 0) return before.map((weight) => weight || 1);
  const median = filled[filled.length >> 1];
  if (mesh.grid.axisymmetric)
    felt = felt.map((count, cell) => (isOnAxis(mesh, cell) ? count / ON_AXIS : count));
  for (let left = aim.isMoving ? CELLS_AHEAD : 0; left > 0; left--)
    felt = spread(mesh, felt, false);

  const slope = Math.min(1, MOST_FALL_AHEAD / aim.reach);
  const levels = limitSlopes(
    mesh,
    felt.map((count) => (count > 0 ? levelFor(count / median, aim.most) : -Infinity)),
    slope,
  );
  const atUnitScale = counts.reduce(
    (sum, count, cell) => sum + (count && count / 2 ** levels[cell]),
    0,
  );
  const full = atUnitScale / aim.particles;
  const best = Math.max(full, Math.min(full * aim.saving, median / aim.fewest));
  const scale = roundScale(best, before[0] || 1);

  const least = octaves((LIGHTEST * Math.SQRT2) / scale);
  const chosen = felt.map((count, cell) => {
    if (before[cell] === 0) return Math.max(least, count > 0 ? levels[cell] : 0);
    const kept = octaves(before[cell] / scale);
    // An empty cell has nothing to clone, and must not be light when the gas comes.
    if (count === 0) return Math.max(least, kept);
    const low = levelFor(count / median / LEEWAY.level, aim.most);
    const high = levelFor((count / median) * LEEWAY.level, aim.most);
    return Math.max(least, kept - aim.fall, kept >= low && kept <= high ? kept : levels[cell]);
  });
  return limitSlopes(mesh, chosen, slope).map((level) => scale * 2 ** level);
}

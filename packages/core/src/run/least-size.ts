/** The least that a run can start with, told without its mesh. */
import { AXES, FACES } from '../case/axes.ts';
import { isAdaptive } from '../case/grading.ts';
import { inwardFlux, supplies } from '../case/openings.ts';
import { volumeOf } from '../case/particle-checks.ts';
import { baseCellCount, isAuto } from '../case/size.ts';
import type { Case, Range, Vec3 } from '../case/types.ts';
import type { Extent } from '../geometry/shell.ts';
import { perAxis } from '../mesh/grid.ts';
import { cellsOfRefining } from './capacity.ts';
import type { CellBox } from './cell-boxes.ts';

/** What is known of the bodies. */
export interface Obstacles {
  /** All that is solid lies within these. */
  extents: Extent[];
  isGas?: (point: Vec3) => boolean;
}

export interface LeastSize {
  /** Up to the end of the first step. */
  particles: number;
  baseCells: number;
  cells: number;
}

/** Keeps a count that just reaches the bar of refining below it, as rounding may. */
const ROUNDING = 1e-6;
/** By Hoeffding's inequality, a sampled sum errs by this many √Σw² with a chance of e^−12.5. */
const SAMPLING_MARGIN = 2.5;
/** Steps of these spread points evenly through a cube, in no pattern that a body could share. */
const STRIDES = [0.8191725134, 0.6710436067, 0.5497004779];

/** Bounds on the sum of something over the cells that hold gas, given its value in one of them. */
function gasSums(
  boxes: CellBox[],
  { extents, isGas }: Obstacles,
): (value: (box: CellBox) => number) => Range {
  const kinds = boxes.map(({ low, high }, index) => {
    const meets = (body: Extent): boolean =>
      low.every((from, a) => from <= body.high[a] && body.low[a] <= high[a]);
    if (!extents.some(meets)) return 'clear';
    const point = perAxis((a) => low[a] + ((0.5 + index * STRIDES[a]) % 1) * (high[a] - low[a]));
    return isGas?.(point) ? 'gas' : 'other';
  });
  return (value) => {
    const sums = { clear: 0, gas: 0, other: 0 };
    let squares = 0;
    for (const [index, box] of boxes.entries()) {
      const term = box.cells * value(box);
      sums[kinds[index]] += term;
      if (kinds[index] !== 'clear') squares += term * term;
    }
    const margin = isGas ? SAMPLING_MARGIN * Math.sqrt(squares) : Infinity;
    const { clear, gas, other } = sums;
    return [clear + Math.max(0, gas - margin), clear + gas + Math.min(other, margin)];
  };
}

/** The molecules that come in during a step, through the faces that no body or patch can cover. */
function inflowOfStep(spec: Case, { extents }: Obstacles): number {
  return supplies(spec).reduce((sum, { name, face }) => {
    if (face === undefined || spec.boundaries[FACES[face]]?.patches) return sum;
    const axis = face >> 1;
    const range = spec.domain[AXES[axis]]!;
    const place = range[face & 1];
    if (extents.some(({ low, high }) => low[axis] <= place && place <= high[axis])) return sum;
    const area = volumeOf(spec.domain) / (range[1] - range[0]);
    return sum + inwardFlux(spec, name) * area * spec.time.step;
  }, 0);
}

export function leastSize(spec: Case, boxes: CellBox[], obstacles: Obstacles): LeastSize {
  const { domain, particles: wanted } = spec;
  const sumOf = gasSums(boxes, obstacles);
  const [baseCells] = sumOf(() => 1);
  // Around an axis, too, every base cell holds as many particles of a uniform gas.
  const volume = volumeOf(domain) / baseCellCount(domain);
  const [fewestMolecules] = sumOf(({ density }) => density[0] * volume);
  const [, mostMolecules] = sumOf(({ density }) => density[1] * volume);
  const thinnest = boxes.reduce((least, { density }) => Math.min(least, density[0]), Infinity);
  const densest = boxes.reduce((most, { density }) => Math.max(most, density[1]), 0);

  // The count that the case fixes on its base cells, and the most that a particle may weigh.
  let [fixed, weight] = [0, 0];
  if (isAuto(wanted)) weight = Infinity;
  else if ('weight' in wanted) weight = wanted.weight;
  else if ('count' in wanted) [fixed, weight] = [wanted.count, mostMolecules / wanted.count];
  else {
    fixed = wanted.perCell * baseCells;
    weight = Math.min(mostMolecules / fixed, (densest * volume) / wanted.perCell);
  }
  // Adaptive weights suit themselves to the inflow.
  if (!(weight > 0 && weight < Infinity) || (isAdaptive(spec) && fixed > 0)) weight = Infinity;
  // Finer cells see an uneven gas at other points, and so hold another count.
  const isKept = !domain.refine?.levels || thinnest === densest;
  const atStart = Math.max(isKept ? fixed : 0, fewestMolecules / weight);
  const [cells] = sumOf(({ density }) =>
    cellsOfRefining(spec, ((1 - ROUNDING) * density[0] * volume) / weight),
  );
  return { particles: atStart + inflowOfStep(spec, obstacles) / weight, baseCells, cells };
}

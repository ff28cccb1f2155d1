/** A case's domain in boxes of base cells, each with bounds on its initial density. */
import { AXES } from '../case/axes.ts';
import type { Case, Range, Vec3 } from '../case/types.ts';
import type { Extent } from '../geometry/shell.ts';
import { createGrid, perAxis } from '../mesh/grid.ts';

export interface CellBox extends Extent {
  cells: number;
  /** The least and the most that the number density may be in it. */
  density: Range;
}

/** Regions part the boxes only while there are this many boxes times regions at most. */
const MOST_WORK = 2 ** 20;
/** In cells. A region that ends this near to a grid line ends on it. */
const ROUNDING = 1e-6;

/** The domain in about `count` boxes, and more where the initial regions end. */
export function cellBoxes({ domain, initial }: Case, count: number): CellBox[] {
  const grid = createGrid(domain);
  const regions = initial.regions.map((region) =>
    AXES.map((name, axis) => {
      const ends = region[name]?.map((end) => (end - grid.min[axis]) / grid.cellSize[axis]);
      return ends ? [ends[0], ends[1]] : [0, grid.cells[axis]];
    }),
  );
  const cutsOf = (parting: number[][][]): number[][] =>
    grid.cells.map((cells, axis) => {
      const parts = Math.min(cells, Math.round(count ** (1 / grid.dimension)));
      const even = Array.from({ length: parts + 1 }, (_, at) => Math.round((at * cells) / parts));
      const ends = parting.flatMap((ranges) => ranges[axis]);
      const lines = ends.flatMap((end) => [Math.floor(end + ROUNDING), Math.ceil(end - ROUNDING)]);
      const within = lines.filter((line) => line > 0 && line < cells);
      return [...new Set([...even, ...within])].sort((a, b) => a - b);
    });
  let cuts = cutsOf(regions);
  if (cuts.reduce((work, { length }) => work * (length - 1), regions.length) > MOST_WORK) {
    count = Math.min(count, MOST_WORK / regions.length);
    cuts = cutsOf([]);
  }
  const swing = initial.waves.reduce(
    (sum, { field, amplitude }) => sum + (field === 'n' ? Math.abs(amplitude) : 0),
    0,
  );

  function boxAt(place: number[]): CellBox {
    const [from, to] = [0, 1].map((side) => perAxis((a) => cuts[a][place[a] + side]));
    let [least, most] = [initial.numberDensity, initial.numberDensity];
    for (const [index, ranges] of regions.entries()) {
      if (ranges.some(([low, high], a) => high < from[a] + ROUNDING || low > to[a] - ROUNDING))
        continue;
      const { numberDensity } = initial.regions[index];
      if (ranges.every(([low, high], a) => low < from[a] + ROUNDING && high > to[a] - ROUNDING))
        least = most = numberDensity;
      [least, most] = [Math.min(least, numberDensity), Math.max(most, numberDensity)];
    }
    const point = (lines: Vec3): Vec3 =>
      perAxis((a) => (a < grid.dimension ? grid.min[a] + lines[a] * grid.cellSize[a] : 0));
    const cells = (to[0] - from[0]) * (to[1] - from[1]) * (to[2] - from[2]);
    return { low: point(from), high: point(to), cells, density: [least - swing, most + swing] };
  }

  const [is, js, ks] = cuts.map(({ length }) => [...Array(length - 1).keys()]);
  return ks.flatMap((k) => js.flatMap((j) => is.map((i) => boxAt([i, j, k]))));
}

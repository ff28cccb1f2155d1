/** The gas in each leaf. A *part* is a whole leaf of gas, or one pocket of a cut leaf. */
import { isInGas } from '../geometry/rays.ts';
import type { Solids } from '../geometry/solids.ts';
import { type Cube, cubeVolume, insetCube, pointWithin } from './boxes.ts';
import { createGauge } from './clearance.ts';
import { type Cut, cutBox } from './cut.ts';
import type { Grid } from './grid.ts';
import type { Leaves } from './leaves.ts';

/** The bodies on the grid. */
export interface Cutter {
  solids: Solids;
  gauge: ReturnType<typeof createGauge>;
  /** Remembers its answers, since most leaves outlast a refinement. */
  cut(cube: Cube): Cut | undefined;
  /** For a cube that is not cut. */
  isGas(cube: Cube): boolean;
}

export function createCutter(grid: Grid, solids: Solids): Cutter {
  const known = new Map<string, Cut | undefined>();
  return {
    solids,
    gauge: createGauge(grid, solids),
    isGas: (cube) => isInGas(solids, pointWithin(insetCube(grid, cube))),
    cut(cube) {
      const key = `${cube.low[0]} ${cube.low[1]} ${cube.low[2]} ${cube.size}`;
      if (!known.has(key)) known.set(key, cutBox(solids, insetCube(grid, cube), grid.axisymmetric));
      return known.get(key);
    },
  };
}

export interface Parts {
  count: number;
  /** A leaf has the parts from start[leaf] up to start[leaf + 1]: none if it is solid. */
  start: Int32Array;
  /** By leaf. */
  cuts: Map<number, Cut>;
  /** By leaf, as `Mesh.clearance`. */
  clearance: Int32Array;
  /** Each part's share of its leaf. */
  fraction: Float64Array;
  volume: Float64Array;
  centroid: Float64Array;
}

export function cubeOf({ low, size }: Leaves, leaf: number): Cube {
  return { low: [low[3 * leaf], low[3 * leaf + 1], low[3 * leaf + 2]], size: size[leaf] };
}

/** Whether a leaf overlaps the space that is known to be free of surfaces around another. */
function isInReach({ low, size }: Leaves, leaf: number, other: number, reach: number): boolean {
  for (let a = 0; a < 3; a++) {
    const offset = low[3 * leaf + a] - low[3 * other + a];
    if (offset >= size[other] + reach || -offset >= size[leaf] + reach) return false;
  }
  return true;
}

function survey(leaves: Leaves, cutter: Cutter): Pick<Parts, 'start' | 'cuts' | 'clearance'> {
  const { low, size } = leaves;
  const start = new Int32Array(leaves.count + 1);
  const clearance = new Int32Array(leaves.count);
  const cuts = new Map<number, Cut>();
  let lastWhole = -1;
  let isGas = true;
  for (let leaf = 0; leaf < leaves.count; leaf++) {
    const room = cutter.gauge(low[3 * leaf], low[3 * leaf + 1], low[3 * leaf + 2], size[leaf]);
    const cut = room > 0 ? undefined : cutter.cut(cubeOf(leaves, leaf));
    clearance[leaf] = cut ? -1 : Math.max(0, room);
    if (cut) {
      cuts.set(leaf, cut);
    } else {
      if (lastWhole < 0 || !isInReach(leaves, leaf, lastWhole, clearance[lastWhole])) {
        isGas = cutter.isGas(cubeOf(leaves, leaf));
      }
      lastWhole = leaf;
    }
    start[leaf + 1] = start[leaf] + (cut ? cut.pockets.length : Number(isGas));
  }
  return { start, cuts, clearance };
}

export function findParts(leaves: Leaves, cutter: Cutter): Parts {
  const { grid, low, size } = leaves;
  const { start, cuts, clearance } = survey(leaves, cutter);
  const count = start[leaves.count];
  const fraction = new Float64Array(count).fill(1);
  const volume = new Float64Array(count);
  const centroid = new Float64Array(3 * count);
  for (let leaf = 0; leaf < leaves.count; leaf++) {
    const cut = clearance[leaf] < 0 ? cuts.get(leaf) : undefined;
    for (let part = start[leaf]; part < start[leaf + 1]; part++) {
      if (cut) {
        fraction[part] = cut.pockets[part - start[leaf]].fraction;
        centroid.set(cut.pockets[part - start[leaf]].centroid, 3 * part);
      } else {
        for (let a = 0; a < grid.dimension; a++) {
          centroid[3 * part + a] =
            grid.min[a] + (low[3 * leaf + a] + size[leaf] / 2) * grid.unit[a];
        }
        const width = size[leaf] * grid.unit[1];
        if (grid.axisymmetric) {
          centroid[3 * part + 1] += (width * width) / (12 * centroid[3 * part + 1]);
        }
      }
      volume[part] = fraction[part] * cubeVolume(grid, low[3 * leaf + 1], size[leaf]);
    }
  }
  return { count, start, cuts, clearance, fraction, volume, centroid };
}

/** Local steps: how often each base cell halves the case's step. */
import { baseBox, baseOf, paceAfter } from '../../mesh/paces.ts';
import type { Mesh } from '../../mesh/types.ts';

export const MOST_HALVINGS = 12;
/** A step may be this many times what suits a cell; and this many, if the cell has it already. */
const LEEWAY = { fresh: 1.15, kept: 1.35 };

/** The base cells of each cell that a sliver has made reach into several. */
function spans(mesh: Mesh): number[][] {
  const [columns, rows] = mesh.grid.cells;
  const all: number[][] = [];
  for (let cell = 0; cell < mesh.cellCount; cell++) {
    if (mesh.clearance[cell] >= 0) continue;
    const [x0, y0, z0, x1, y1, z1] = baseBox(mesh, cell);
    const bases = [];
    for (let z = z0; z < z1; z++) {
      for (let y = y0; y < y1; y++) {
        for (let x = x0; x < x1; x++) bases.push(x + columns * (y + rows * z));
      }
    }
    if (bases.length > 1) all.push(bases);
  }
  return all;
}

/**
 * Adds halvings until a cell has one step, and a base cell at most twice its neighbour's. A jump in the step
 * acts as a slight false slip, which grows as its square.
 */
function smooth(mesh: Mesh, halvings: Int8Array): void {
  const { cells } = mesh.grid;
  const shared = spans(mesh);
  let isChanged = halvings.some(Boolean);
  const raise = (base: number, least: number): void => {
    if (halvings[base] >= least) return;
    halvings[base] = least;
    isChanged = true;
  };
  while (isChanged) {
    isChanged = false;
    for (const bases of shared) {
      const most = Math.max(...bases.map((base) => halvings[base]));
      for (const base of bases) raise(base, most);
    }
    for (let axis = 0, stride = 1; axis < 3; stride *= cells[axis++]) {
      for (let base = stride; base < halvings.length; base++) {
        if (Math.floor(base / stride) % cells[axis] === 0) continue;
        raise(base, halvings[base - stride] - 1);
        raise(base - stride, halvings[base] - 1);
      }
    }
  }
}

/**
 * @param excessOf The case's step over the longest that suits a cell.
 * @param before The halvings so far.
 * @param mostPace That of a cell which any step suits.
 */
export function chooseHalvings(
  mesh: Mesh,
  excessOf: (cell: number) => number,
  before: Int8Array,
  mostPace: number,
): Int8Array {
  function halvingsFor(excess: number): number {
    let halvings = Math.clz32(mostPace) - Math.clz32(1);
    while (halvings < MOST_HALVINGS && excess * paceAfter(halvings) > 1) halvings++;
    return halvings;
  }

  const excess = new Float64Array(before.length);
  for (let cell = 0; cell < mesh.cellCount; cell++) {
    const base = baseOf(mesh, cell);
    excess[base] = Math.max(excess[base], excessOf(cell));
  }
  const halvings = before.map((kept, base) => {
    const fits =
      kept >= halvingsFor(excess[base] / LEEWAY.kept) && kept <= halvingsFor(excess[base]);
    return fits ? kept : halvingsFor(excess[base] / LEEWAY.fresh);
  });
  smooth(mesh, halvings);
  return halvings;
}

/** Whether walls part the gas into regions, some of which may have no opening. Specks do not count. */
export function hasPockets({ cellCount, linkStart, linkCell }: Mesh): boolean {
  const isReached = new Uint8Array(cellCount);
  const reached = new Int32Array(cellCount);
  let regions = 0;
  for (let seed = 0; seed < cellCount && regions < 2; seed++) {
    if (isReached[seed]) continue;
    isReached[seed] = 1;
    reached[0] = seed;
    let size = 1;
    for (let at = 0; at < size; at++) {
      for (let link = linkStart[reached[at]]; link < linkStart[reached[at] + 1]; link++) {
        const other = linkCell[link];
        if (other < 0 || isReached[other]) continue;
        isReached[other] = 1;
        reached[size++] = other;
      }
    }
    if (size > 1) regions++;
  }
  return regions > 1;
}

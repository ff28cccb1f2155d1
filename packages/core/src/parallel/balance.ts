/** A cell's own work in a step, in particles. */
const CELL_COST = 16;

export function cellCosts(counts: Float64Array): Float64Array {
  return counts.map((count) => (count > 0 ? count + CELL_COST : 1));
}

/** About the sum of a partition's costs, without asking it for its counts. Never 0. */
export function roughCost(particles: number, cells: number): number {
  return 1 + particles + CELL_COST * Math.min(cells, particles);
}

/** Scales each partition's costs to its load, which includes its walls. */
export function calibrate(costs: Float64Array, firstCells: Int32Array, loads: number[]): void {
  loads.forEach((load, rank) => {
    const own = costs.subarray(firstCells[rank], firstCells[rank + 1]);
    const scale = load / own.reduce((sum, cost) => sum + cost, 0);
    for (let cell = 0; cell < own.length; cell++) own[cell] *= scale;
  });
}

/** The first cell of each of `ranks` runs of equal cost, then the cell count. */
export function divide(costs: Float64Array, ranks: number): Int32Array {
  const share = costs.reduce((sum, cost) => sum + cost, 0) / ranks;
  const firstCells = new Int32Array(ranks + 1);
  let cell = 0;
  for (let rank = 1, before = 0; rank < ranks; rank++) {
    while (cell < costs.length && before + costs[cell] / 2 < rank * share) before += costs[cell++];
    firstCells[rank] = cell;
  }
  firstCells[ranks] = costs.length;
  return firstCells;
}

/** Which boxes to split, given where the particles are. */
import { Node } from '@rarefy/kernels/layout';
import type { Domain } from '../case/types.ts';
import { type Cube, cubeVolume } from './boxes.ts';
import { createLeaves, kindOf, type Leaves, payloadOf } from './leaves.ts';
import type { Cutter } from './parts.ts';
import type { Mesh } from './types.ts';

/** A split is undone only this far below the bar, so that noise does not flip it to and fro. */
const KEEP_ABOVE = 0.85;

/** A cell counts as at least this share of a leaf that it lies in. */
const SPECK = 0.05;

/**
 * For each entry of the tree, the particles that its box would hold if it were all gas. By that
 * measure a cut box splits as its neighbours do, and walls are resolved as finely as the gas.
 */
function countParticles(mesh: Mesh, particles: Float64Array, cutter: Cutter): Float64Array {
  const { grid, tree } = mesh;
  const held = new Float64Array(tree.length);
  const gas = new Float64Array(tree.length);
  const filled = new Float64Array(tree.length);

  function addGas(slot: number, cell: number, fraction: number, box: number): void {
    // In a speck of a cell, one stray particle must not count for thousands.
    held[slot] += (particles[cell] * fraction * box) / Math.max(mesh.volume[cell], SPECK * box);
    gas[slot] += fraction * box;
  }

  function visit(slot: number, x: number, y: number, z: number, size: number): void {
    const kind = kindOf(tree[slot]);
    const payload = payloadOf(tree[slot]);
    if (kind === Node.Solid) return;
    const volume = cubeVolume(grid, y, size);
    if (kind === Node.Branch) {
      const half = size >> 1;
      for (let c = 0; c < 1 << grid.dimension; c++) {
        visit(
          payload + c,
          x + (c & 1) * half,
          y + ((c >> 1) & 1) * half,
          z + (c >> 2) * half,
          half,
        );
        held[slot] += held[payload + c];
        gas[slot] += gas[payload + c];
      }
    } else if (kind === Node.Cell) {
      const cut = mesh.clearance[payload] < 0 ? cutter.cut({ low: [x, y, z], size }) : undefined;
      const fraction = cut?.pockets.reduce((sum, pocket) => sum + pocket.fraction, 0) ?? 1;
      addGas(slot, payload, fraction, volume);
    } else {
      const { pockets, pocketOf } = cutter.cut({ low: [x, y, z], size })!;
      const cells: number[] = [];
      let pair = mesh.splitStart[payload];
      for (const pocket of pocketOf) cells[pocket] = mesh.splitPairs[2 * pair++ + 1];
      pockets.forEach(({ fraction }, pocket) => addGas(slot, cells[pocket], fraction, volume));
    }
    if (gas[slot] > 0) filled[slot] = held[slot] * (volume / gas[slot]);
  }

  const { cells, bits } = grid;
  for (let k = 0, slot = 0; k < cells[2]; k++) {
    for (let j = 0; j < cells[1]; j++) {
      for (let i = 0; i < cells[0]; i++) visit(slot++, i << bits, j << bits, k << bits, 1 << bits);
    }
  }
  return filled;
}

/** The leaves that the rule asks for; nothing if they are those of the mesh. */
export function refineLeaves(
  mesh: Mesh,
  particles: Float64Array,
  { levels, minParticles }: NonNullable<Domain['refine']>,
  cutter: Cutter,
): Leaves | undefined {
  const { grid, tree, clearance } = mesh;
  const { cells, bits } = grid;
  const children = 1 << grid.dimension;
  const filled = countParticles(mesh, particles, cutter);
  const isSolid = (cube: Cube): boolean => !cutter.cut(cube) && !cutter.isGas(cube);
  let changed = false;
  const leaves = createLeaves(grid, ([x, y, z], level) => {
    let slot = (x >> bits) + cells[0] * ((y >> bits) + cells[1] * (z >> bits));
    let depth = 0;
    for (; depth < level && kindOf(tree[slot]) === Node.Branch; depth++) {
      const bit = bits - 1 - depth;
      slot = payloadOf(tree[slot]) + ((x >> bit) & 1) + 2 * ((y >> bit) & 1) + 4 * ((z >> bit) & 1);
    }
    // Within a leaf of the old mesh, particles are taken to be spread evenly.
    const count = filled[slot] / (1 << (grid.dimension * (level - depth)));
    const wasSplit = kindOf(tree[slot]) === Node.Branch;
    const isFull = level < levels && count >= (wasSplit ? KEEP_ABOVE : 1) * children * minParticles;
    const isNewInCut =
      depth < level && (kindOf(tree[slot]) === Node.Split || clearance[payloadOf(tree[slot])] < 0);
    const splits =
      isFull && !(isNewInCut && isSolid({ low: [x, y, z], size: 1 << (bits - level) }));
    changed ||= splits !== wasSplit;
    return splits;
  });
  return changed ? leaves : undefined;
}

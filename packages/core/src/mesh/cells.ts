/** From the tree's leaves to the mesh: cut, merge slivers, link. */
import { Box, Node } from '@rarefy/kernels/layout';
import type { Case } from '../case/types.ts';
import { MOST_CLEARANCE } from './clearance.ts';
import { entry, extent, kindOf, type Leaves, payloadOf } from './leaves.ts';
import { createLinks, MIRROR } from './links.ts';
import { findOpenings } from './openings.ts';
import { type Cutter, findParts, type Parts } from './parts.ts';
import { mergeSlivers } from './slivers.ts';
import type { Mesh } from './types.ts';

function sumParts(
  leaves: Leaves,
  parts: Parts,
  cellOf: Int32Array,
  cellCount: number,
): Pick<Mesh, 'volume' | 'centroid' | 'box' | 'clearance'> {
  const volume = new Float64Array(cellCount);
  const centroid = new Float64Array(3 * cellCount);
  const box = new Int32Array(Box.Size * cellCount);
  const clearance = new Int32Array(cellCount).fill(MOST_CLEARANCE);
  for (let leaf = 0; leaf < leaves.count; leaf++) {
    for (let part = parts.start[leaf]; part < parts.start[leaf + 1]; part++) {
      const cell = cellOf[part];
      const isFirst = volume[cell] === 0;
      volume[cell] += parts.volume[part];
      clearance[cell] = Math.min(clearance[cell], parts.clearance[leaf]);
      const share = parts.volume[part] / volume[cell];
      for (let a = 0; a < 3; a++) {
        centroid[3 * cell + a] += share * (parts.centroid[3 * part + a] - centroid[3 * cell + a]);
        const at = Box.Size * cell + a;
        const low = leaves.low[3 * leaf + a];
        box[at + Box.Low] = isFirst ? low : Math.min(box[at + Box.Low], low);
        box[at + Box.High] = Math.max(box[at + Box.High], low + extent(leaves, leaf, a));
      }
    }
  }
  return { volume, centroid, box, clearance };
}

function pointToCells(
  leaves: Leaves,
  { start, cuts }: Parts,
  cellOf: Int32Array,
): Pick<Mesh, 'tree' | 'splitAnchors' | 'splitStart' | 'splitPairs'> {
  const anchors: number[] = [];
  const splitStart = [0];
  const pairs: number[] = [];
  const tree = leaves.tree.map((node) => {
    if (kindOf(node) === Node.Branch) return node;
    const leaf = payloadOf(node);
    const [first, end] = [start[leaf], start[leaf + 1]];
    if (first === end) return entry(Node.Solid, 0);
    const isOneCell =
      end === first + 1 || cellOf.subarray(first, end).every((cell) => cell === cellOf[first]);
    if (isOneCell) return entry(Node.Cell, cellOf[first]);
    const { anchor, elements, pocketOf } = cuts.get(leaf)!;
    anchors.push(...anchor);
    pocketOf.forEach((pocket, place) => pairs.push(elements[place], cellOf[first + pocket]));
    return entry(Node.Split, splitStart.push(pairs.length / 2) - 2);
  });
  return {
    tree,
    splitAnchors: Float64Array.from(anchors),
    splitStart: Int32Array.from(splitStart),
    splitPairs: Int32Array.from(pairs),
  };
}

export function createMesh(leaves: Leaves, cutter: Cutter, boundaries: Case['boundaries']): Mesh {
  const { grid } = leaves;
  const parts = findParts(leaves, cutter);
  const openings = findOpenings(leaves, parts, cutter.solids, boundaries);
  const { cellCount, cellOf } = mergeSlivers(parts, openings);
  const cells = sumParts(leaves, parts, cellOf, cellCount);
  const links = createLinks(grid, cells.centroid, (join) => {
    for (let at = 0; at < openings.length; at += 3) {
      const other = openings[at + 1];
      join(cellOf[openings[at]], other === MIRROR ? MIRROR : cellOf[other], openings[at + 2]);
    }
  });
  return { grid, cellCount, ...cells, ...pointToCells(leaves, parts, cellOf), ...links };
}

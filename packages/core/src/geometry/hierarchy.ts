/** A bounding volume hierarchy, in the layout that the kernels walk. */
import { Bound, Box } from '@rarefy/kernels/layout';
import { countUp, type Extent } from './shell.ts';

export interface Hierarchy {
  /** A `Box` for each node. */
  boundBoxes: Float64Array;
  /** A `Bound` for each node. */
  bounds: Int32Array;
}

const LEAF_SIZE = 4;

/** Below this depth ranges are simply halved, which bounds the work for any spread of sizes. */
const DEEPEST_SPATIAL_SPLIT = 64;

/** Moves the items below the middle of the longest side to the front; returns where they end. */
function partition(centres: Float64Array, order: Int32Array, start: number, end: number): number {
  let axis = 0;
  let widest = -1;
  let middle = 0;
  for (let a = 0; a < 3; a++) {
    let low = Infinity;
    let high = -Infinity;
    for (let i = 3 * start + a; i < 3 * end; i += 3) {
      if (centres[i] < low) low = centres[i];
      if (centres[i] > high) high = centres[i];
    }
    if (high - low > widest) [axis, widest, middle] = [a, high - low, (low + high) / 2];
  }
  let split = start;
  for (let i = start; i < end; i++) {
    if (centres[3 * i + axis] >= middle) continue;
    for (let a = 0; a < 3; a++) {
      const kept = centres[3 * i + a];
      centres[3 * i + a] = centres[3 * split + a];
      centres[3 * split + a] = kept;
    }
    const item = order[i];
    order[i] = order[split];
    order[split++] = item;
  }
  return split;
}

/**
 * Builds the hierarchy over items of `size` points each. Its leaves number the items anew:
 * `order` gives the old number for each new one.
 */
export function createHierarchy(
  points: Float64Array,
  items: Int32Array,
  size: number,
): { hierarchy: Hierarchy; order: Int32Array } {
  const order = countUp(items.length / size);
  const centres = new Float64Array(3 * order.length);
  for (let i = 0; i < items.length; i++) {
    for (let a = 0; a < 3; a++) centres[3 * Math.floor(i / size) + a] += points[3 * items[i] + a];
  }
  const bounds = new Int32Array(2 * order.length * Bound.Size);
  let nodeCount = 0;

  function grow(start: number, end: number, depth: number): void {
    const at = Bound.Size * nodeCount++;
    bounds[at + Bound.FirstElement] = start;
    if (end - start <= LEAF_SIZE) {
      bounds[at + Bound.ElementCount] = end - start;
    } else {
      let split = depth < DEEPEST_SPATIAL_SPLIT ? partition(centres, order, start, end) : start;
      if (split === start || split === end) split = (start + end) >> 1;
      grow(start, split, depth + 1);
      grow(split, end, depth + 1);
    }
    bounds[at + Bound.Skip] = nodeCount;
  }
  if (order.length > 0) grow(0, order.length, 0);

  const boxes = new Float64Array(nodeCount * Box.Size);
  for (let node = nodeCount - 1; node >= 0; node--) {
    const first = bounds[node * Bound.Size + Bound.FirstElement];
    const count = bounds[node * Bound.Size + Bound.ElementCount];
    for (let a = 0; a < 3; a++) {
      let low = Infinity;
      let high = -Infinity;
      if (count === 0) {
        const left = (node + 1) * Box.Size + a;
        const right = bounds[(node + 1) * Bound.Size + Bound.Skip] * Box.Size + a;
        low = Math.min(boxes[left + Box.Low], boxes[right + Box.Low]);
        high = Math.max(boxes[left + Box.High], boxes[right + Box.High]);
      }
      for (let i = first; i < first + count; i++) {
        for (let k = 0; k < size; k++) {
          low = Math.min(low, points[3 * items[size * order[i] + k] + a]);
          high = Math.max(high, points[3 * items[size * order[i] + k] + a]);
        }
      }
      boxes[node * Box.Size + Box.Low + a] = low;
      boxes[node * Box.Size + Box.High + a] = high;
    }
  }
  const hierarchy = { boundBoxes: boxes, bounds: bounds.slice(0, nodeCount * Bound.Size) };
  return { hierarchy, order };
}

/** Visits the items under all nodes that are entered. `enters` gets the offset of a node's box. */
export function walk(
  { bounds }: Hierarchy,
  enters: (box: number) => boolean,
  visit: (item: number) => void,
): void {
  for (let node = 0; node * Bound.Size < bounds.length;) {
    const at = node * Bound.Size;
    if (!enters(node * Box.Size)) {
      node = bounds[at + Bound.Skip];
      continue;
    }
    const first = bounds[at + Bound.FirstElement];
    for (let item = first; item < first + bounds[at + Bound.ElementCount]; item++) visit(item);
    node++;
  }
}

/** Visits, in ascending order, every item that meets a box, and a few more. */
export function forEachNear(
  hierarchy: Hierarchy,
  { low, high }: Extent,
  visit: (item: number) => void,
): void {
  const boxes = hierarchy.boundBoxes;
  const meets = (box: number): boolean => {
    for (let a = 0; a < 3; a++) {
      if (boxes[box + Box.Low + a] > high[a] || boxes[box + Box.High + a] < low[a]) return false;
    }
    return true;
  };
  walk(hierarchy, meets, visit);
}

/** The bodies' hierarchy, with four branches to a node, as the kernels walk it. */
import { Bound, Box, Fork, LANES } from '@rarefy/kernels/layout';
import { type Bodies, endOfElement } from './touches.ts';

/** A box is widened by this share of its coordinates and the lattice's: 16 roundings of an f32. */
const ROUNDING = 2 ** -20;
const LATTICE = 2 ** 30;

export function forkRecords({ grid: { min, unit }, surface, margin }: Bodies): Int32Array {
  const { bounds, boundBoxes } = surface;
  const words = new Int32Array((bounds.length / Bound.Size) * Fork.Size);
  const floats = new Float32Array(words.buffer);
  let used = 0;

  // A branch is a node of the binary hierarchy, or −1 less an element.
  function partsOf(node: number): number[] {
    const first = bounds[node * Bound.Size + Bound.FirstElement];
    const count = bounds[node * Bound.Size + Bound.ElementCount];
    if (count === 0) return [node + 1, bounds[(node + 1) * Bound.Size + Bound.Skip]];
    return [-1 - first, -2 - first, -3 - first, -4 - first].slice(0, count);
  }

  function side(branch: number | undefined, axis: number, sign: number): number {
    if (branch === undefined) return -sign * Infinity;
    const metres =
      branch < 0
        ? endOfElement(surface, -1 - branch, axis, sign)
        : boundBoxes[branch * Box.Size + (sign < 0 ? Box.Low : Box.High) + axis];
    const units = (metres + sign * 4 * margin - min[axis]) / unit[axis];
    return units + sign * ROUNDING * (LATTICE + Math.abs(units));
  }

  /** Opens branches, the nearest to the root first, while their parts fit. */
  function write(node: number): number {
    const at = used;
    used += Fork.Size;
    const branches = [node];
    for (let next = 0; next < branches.length;) {
      const parts = branches[next] < 0 ? [] : partsOf(branches[next]);
      if (parts.length === 0 || branches.length + parts.length > LANES + 1) {
        next++;
      } else {
        branches.splice(next, 1);
        branches.push(...parts);
      }
    }
    for (let lane = 0; lane < LANES; lane++) {
      const branch = branches.at(lane);
      for (let axis = 0; axis < 3; axis++) {
        floats[at + Fork.Low + LANES * axis + lane] = side(branch, axis, -1);
        floats[at + Fork.High + LANES * axis + lane] = side(branch, axis, 1);
      }
      if (branch !== undefined)
        words[at + Fork.Branch + lane] = branch < 0 ? branch : write(branch);
    }
    return at;
  }

  if (bounds.length > 0) write(0);
  return words.slice(0, used);
}

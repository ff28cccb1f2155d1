/** From a lattice position to its cell: arithmetic on the lookup grid, then a walk down the tree. */
import { DIMENSION, f64s, i32s } from '../base/platform';
import { intSetting, setting } from '../base/settings';
import { GONE, Node, Setting, SPACES, Table } from '../layout/index';
import { Cast, cast } from './cast';
import { climb } from './element';
import { toMetres } from './lattice';
import { hit, NO_HIT, Ray } from './ray';
import { spaceOf } from './sides';

const probe = new Ray();

export function placeOnLattice(ray: Ray, x: i32, y: i32, z: i32): void {
  ray.position.set(
    toMetres(0, x),
    DIMENSION > 1 ? toMetres(1, y) : 0,
    DIMENSION > 2 ? toMetres(2, z) : 0,
  );
}

function probeSplit(split: i32, x: i32, y: i32, z: i32): i32 {
  placeOnLattice(probe, x, y, z);
  probe.velocity.read(f64s(Table.SplitAnchors), 3 * split);
  probe.velocity.add(probe.position, -1);
  cast(probe, 1.001, Cast.Probe);
  const pairs = i32s(Table.SplitPairs);
  let low = i32s(Table.SplitStart)[split];
  let high = i32s(Table.SplitStart)[split + 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    const element = pairs[2 * middle];
    if (element == hit.element) return pairs[2 * middle + 1];
    if (element < hit.element) low = middle + 1;
    else high = middle;
  }
  return GONE;
}

/** Within a leaf, a space between the slabs is all on one side of the body, so one probe serves for it. */
function cellOfSplit(split: i32, x: i32, y: i32, z: i32): i32 {
  const space = spaceOf(x, y, z);
  if (space < 0) return probeSplit(split, x, y, z);
  const known = i32s(Table.SplitCells);
  const at = SPACES * split + space;
  if (known[at] == 0) known[at] = 1 + probeSplit(split, x, y, z);
  return known[at] - 1;
}

/** Follows a lookup cell's entry to the cell of a point in the gas; GONE if there is none. */
function descend(lookupEntry: i32, x: i32, y: i32, z: i32): i32 {
  const tree = i32s(Table.Tree);
  let entry = lookupEntry;
  for (let bit = intSetting(Setting.LookupBits) - 1; (entry & 3) == Node.Branch; bit--) {
    let child = (x >> bit) & 1;
    if (DIMENSION > 1) child |= ((y >> bit) & 1) << 1;
    if (DIMENSION > 2) child |= ((z >> bit) & 1) << 2;
    entry = tree[(entry >> 2) + child];
  }
  if ((entry & 3) == Node.Cell) return entry >> 2;
  const isSplit = DIMENSION > 1 && (entry & 3) == Node.Split;
  return isSplit ? cellOfSplit(entry >> 2, x, y, z) : GONE;
}

export function lookupIndex(x: i32, y: i32, z: i32): i32 {
  const bits = intSetting(Setting.LookupBits);
  let row = 0;
  if (DIMENSION > 2) row = (z >> bits) * intSetting(Setting.LookupCells + 1);
  if (DIMENSION > 1) row += y >> bits;
  return (x >> bits) + row * intSetting(Setting.LookupCells);
}

/** The cell of a point that is known to be in the gas. */
export function locate(x: i32, y: i32, z: i32): i32 {
  const entry = i32s(Table.Lookup)[lookupIndex(x, y, z)];
  return (entry & 3) == Node.Cell ? entry >> 2 : descend(entry, x, y, z);
}

/** Bodies are closed, so a point is inside one if the first element in sight shows its back. */
export function isInsideBody(x: i32, y: i32, z: i32): bool {
  if (intSetting(Setting.BoundCount) == 0) return false;
  placeOnLattice(probe, x, y, z);
  // Skew to the grid, and away from the axis, along which a body of revolution need not be closed.
  probe.velocity.set(0.3183098861837907, 1, DIMENSION > 2 ? 0.2718281828459045 : 0);
  const top = setting(Setting.BodyTop);
  const isWalledIn = intSetting(Setting.IsWalledIn) != 0;
  if (probe.position.y > top) return isWalledIn;
  cast(probe, 2 * (top - probe.position.y), Cast.Probe);
  return hit.element == NO_HIT ? isWalledIn : climb(probe, hit.element) > 0;
}

/** The cell of any point in the domain; GONE if it is in a body. */
export function locateAnywhere(x: i32, y: i32, z: i32): i32 {
  const cell = locate(x, y, z);
  if (cell == GONE || i32s(Table.Clearance)[cell] >= 0) return cell;
  return isInsideBody(x, y, z) ? GONE : cell;
}

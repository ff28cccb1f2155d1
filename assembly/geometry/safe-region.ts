/**
 * A convex piece of gas beside a body: the part of a box that lies beyond a plane. Most flights from
 * a cell near a wall stay in one such region, and then need no walk through the hierarchy.
 */
import { Vector } from '../base/algebra/vector';
import { DIMENSION, f64s, i32s, newF64s } from '../base/platform';
import { intSetting } from '../base/settings';
import { Bound, Box, Plane, Setting, Table } from '../layout/index';
import { planeOf } from './element';
import { lineBelow } from './lattice';

const centre = new Vector();
/** Half the box's sides; x is 0 while there is no safe region. */
const size = new Vector();
const normal = new Vector();
/** No element in the box has a point with a larger normal · x. */
const highestPoint = newF64s(1);

const point = new Vector();

/** By how much a node's box lies further from the centre than `within`, along one axis. */
function gap(node: i32, axis: i32, middle: f64, within: f64): f64 {
  const boxes = f64s(Table.BoundBoxes);
  const below = boxes[node * Box.Size + Box.Low + axis] - middle;
  const above = middle - boxes[node * Box.Size + Box.High + axis];
  const beyond = (below > above ? below : above) - within;
  return axis < DIMENSION && beyond > 0 ? beyond : 0;
}

function squareDistance(node: i32, x: f64, y: f64, z: f64): f64 {
  point.set(gap(node, 0, centre.x, x), gap(node, 1, centre.y, y), gap(node, 2, centre.z, z));
  return point.dot(point);
}

/** Takes the normal of an element near the centre. Any would be right; a near one is of most use. */
function findNormal(): void {
  const bounds = i32s(Table.Bounds);
  let least = size.dot(size);
  normal.set(1, 0, 0);
  for (let node = 0; node < intSetting(Setting.BoundCount);) {
    const at = node * Bound.Size;
    const distance = squareDistance(node, 0, 0, 0);
    const count = bounds[at + Bound.ElementCount];
    if (distance < least && count > 0) {
      least = distance;
      const element = bounds[at + Bound.FirstElement] + (count >> 1);
      normal.read(f64s(Table.Planes), planeOf(element) + Plane.Normal);
    }
    node = distance < least ? node + 1 : bounds[at + Bound.Skip];
  }
}

function highestOfBox(node: i32): f64 {
  const boxes = f64s(Table.BoundBoxes);
  const at = node * Box.Size;
  point.x = boxes[at + (normal.x > 0 ? Box.High : Box.Low)];
  point.y = boxes[at + (normal.y > 0 ? Box.High : Box.Low) + 1];
  point.z = boxes[at + (normal.z > 0 ? Box.High : Box.Low) + 2];
  return point.dot(normal);
}

function findHighestPoint(): void {
  const bounds = i32s(Table.Bounds);
  let highest = -Infinity;
  for (let node = 0; node < intSetting(Setting.BoundCount);) {
    const at = node * Bound.Size;
    if (highestOfBox(node) <= highest || squareDistance(node, size.x, size.y, size.z) > 0) {
      node = bounds[at + Bound.Skip];
      continue;
    }
    const first = DIMENSION * bounds[at + Bound.FirstElement];
    const end = first + DIMENSION * bounds[at + Bound.ElementCount];
    for (let corner = first; corner < end; corner++) {
      point.read(f64s(Table.Corners), 3 * corner);
      if (point.dot(normal) > highest) highest = point.dot(normal);
    }
    node++;
  }
  highestPoint[0] = highest;
}

/** Finds a safe region whose box is the cell's, grown by `reach` metres. */
export function openSafeRegion(cell: i32, reach: Vector): void {
  const boxes = i32s(Table.CellBox);
  for (let axis = 0; axis < DIMENSION; axis++) {
    const low = lineBelow(axis, boxes[cell * Box.Size + Box.Low + axis]);
    const high = lineBelow(axis, boxes[cell * Box.Size + Box.High + axis]);
    centre.setAlong(axis, 0.5 * (low + high));
    size.setAlong(axis, 0.5 * (high - low) + reach.along(axis));
  }
  findNormal();
  findHighestPoint();
}

export function closeSafeRegion(): void {
  size.x = 0;
}

/** Whether it holds the segment middle ± half, and all within `slack` of that. */
export function safeRegionHolds(middle: Vector, half: Vector, slack: Vector): bool {
  if (Math.abs(middle.x - centre.x) + Math.abs(half.x) + slack.x >= size.x) return false;
  if (Math.abs(middle.y - centre.y) + Math.abs(half.y) + slack.y >= size.y) return false;
  if (DIMENSION > 2 && Math.abs(middle.z - centre.z) + Math.abs(half.z) + slack.z >= size.z) {
    return false;
  }
  const lowest = normal.dot(middle) - Math.abs(normal.dot(half));
  return lowest - (slack.x + Math.abs(normal.y) * slack.y + slack.z) > highestPoint[0];
}

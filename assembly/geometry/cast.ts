/** Finds the first body element on a ray, through the bounding volume hierarchy. */
import { Vector } from '../base/algebra/vector';
import { AXISYMMETRIC, DIMENSION, F64s, f64s, i32s } from '../base/platform';
import { intSetting, setting } from '../base/settings';
import { Bound, Box, Setting, Table } from '../layout/index';
import { meetCone, meetStraight } from './element';
import { hit, NO_HIT, Ray } from './ray';
import { safeRegionHolds } from './safe-region';

export enum Cast {
  /** A particle's flight: it meets only fronts, and is curved in axisymmetric flow. */
  Flight,
  /** A straight line in the grid's coordinates, which meets only fronts. */
  Line,
  /** A straight line that meets backs too. */
  Probe,
}

/** The middle of the straight segment that stands for the ray, and half its span. */
const middle = new Vector();
const half = new Vector();
/** By how much boxes are widened, to hold the ray wherever it strays from the segment. */
const slack = new Vector();

function frameRay(ray: Ray, curved: bool): void {
  const margin = 4 * setting(Setting.Margin);
  slack.set(margin, margin, margin);
  half.copy(ray.velocity);
  half.scale(0.5 * hit.time);
  middle.copy(ray.position);
  if (curved) {
    // r(t) is convex: it lies below its chord, by at most a quarter of the span times the change
    // of slope.
    const outward = middle.y + 2 * half.y;
    const radius = Math.sqrt(outward * outward + 4 * half.z * half.z);
    const endSlope = radius > 0 ? (outward * half.y + 2 * half.z * half.z) / radius : -half.y;
    slack.y += 0.5 * Math.abs(endSlope - half.y);
    half.y = 0.5 * (radius - middle.y);
  }
  middle.add(half, 1);
}

/** Separating axes: the box's own, then their cross products with the segment. */
function touches(boxes: F64s, at: i32): bool {
  const low = at + Box.Low;
  const high = at + Box.High;
  const x = middle.x - 0.5 * (boxes[high] + boxes[low]);
  const y = middle.y - 0.5 * (boxes[high + 1] + boxes[low + 1]);
  const sizeX = 0.5 * (boxes[high] - boxes[low]) + slack.x;
  const sizeY = 0.5 * (boxes[high + 1] - boxes[low + 1]) + slack.y;
  const reachX = Math.abs(half.x);
  const reachY = Math.abs(half.y);
  if (Math.abs(x) > sizeX + reachX || Math.abs(y) > sizeY + reachY) return false;
  if (Math.abs(x * half.y - y * half.x) > sizeX * reachY + sizeY * reachX) return false;
  if (DIMENSION < 3) return true;
  const z = middle.z - 0.5 * (boxes[high + 2] + boxes[low + 2]);
  const sizeZ = 0.5 * (boxes[high + 2] - boxes[low + 2]) + slack.z;
  const reachZ = Math.abs(half.z);
  return (
    Math.abs(z) <= sizeZ + reachZ &&
    Math.abs(x * half.z - z * half.x) <= sizeX * reachZ + sizeZ * reachX &&
    Math.abs(y * half.z - z * half.y) <= sizeY * reachZ + sizeZ * reachY
  );
}

/** Leaves in `hit` the first element met within the duration; else NO_HIT and the duration. */
export function cast(ray: Ray, duration: f64, kind: Cast): void {
  hit.time = duration;
  hit.element = NO_HIT;
  const nodeCount = intSetting(Setting.BoundCount);
  if (DIMENSION < 2 || nodeCount == 0) return;
  const boxes = f64s(Table.BoundBoxes);
  const bounds = i32s(Table.Bounds);
  const curved = AXISYMMETRIC && kind == Cast.Flight;
  frameRay(ray, curved);
  if (safeRegionHolds(middle, half, slack)) return;
  let node = 0;
  while (node < nodeCount) {
    const at = node * Bound.Size;
    if (!touches(boxes, node * Box.Size)) {
      node = bounds[at + Bound.Skip];
      continue;
    }
    const first = bounds[at + Bound.FirstElement];
    const end = first + bounds[at + Bound.ElementCount];
    for (let element = first; element < end; element++) {
      if (curved) meetCone(ray, element);
      else meetStraight(ray, element, kind == Cast.Probe);
    }
    node++;
  }
}

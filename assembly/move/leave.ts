/** A straight flight out through an open face, past no voxel that a body touches, needs no trace. */
import { Vector } from '../base/algebra/vector';
import { DIMENSION, newI32s, toInt } from '../base/platform';
import { intSetting, setting } from '../base/settings';
import { tallyCrossing } from '../boundary/tally';
import { isCompound } from '../gas/species';
import { hasBodies } from '../geometry/cast';
import { firstElementAt, likeOf } from '../geometry/faces';
import { latticeExtent } from '../geometry/lattice';
import { mayMeet } from '../geometry/near.scalar';
import { BoundaryKind, Setting } from '../layout/index';
import { readPosition, readVelocity } from '../particles/access';
import { molecule } from '../particles/molecule';

const velocity = new Vector();

/** The first face that the flight crosses, and the share of the flight before it. */
class Exit {
  face: i32 = 0;
  share: f64 = 0;
  /** Of the whole flight. */
  duration: f64 = 0;
}

const exit = new Exit();
const point = newI32s(3);

function flightAlong(axis: i32): f64 {
  return velocity.along(axis) * exit.duration * setting(Setting.OverUnit + axis);
}

/** False if the flight crosses a face on this axis that is not open. */
function meetFaces(axis: i32, from: i32): bool {
  const end = from + 0.5 + flightAlong(axis);
  if (end >= 0 && end < latticeExtent(axis)) return true;
  const side: i32 = end < 0 ? 0 : 1;
  if (intSetting(Setting.FaceKind + 2 * axis + side) < BoundaryKind.Vacuum) return false;
  const share = (side * latticeExtent(axis) - 0.5 - from) / flightAlong(axis);
  if (share < exit.share) {
    exit.face = 2 * axis + side;
    exit.share = share;
  }
  return true;
}

function exitAlong(axis: i32, from: i32): i32 {
  const position = toInt(from + 0.5 + exit.share * flightAlong(axis));
  return position < latticeExtent(axis) ? position : latticeExtent(axis) - 1;
}

/** Tallies a particle of this flux weight if it leaves so within these seconds. Not around an axis. */
export function leaves(index: i32, weight: f64, duration: f64): bool {
  const x = readPosition(index, 0);
  const y = readPosition(index, 1);
  const z = readPosition(index, 2);
  readVelocity(index, velocity);
  exit.share = 1;
  exit.duration = duration;
  const isOpen = meetFaces(0, x) && meetFaces(1, y) && (DIMENSION < 3 || meetFaces(2, z));
  if (!isOpen || exit.share == 1) return false;
  point[0] = exitAlong(0, x);
  point[1] = exitAlong(1, y);
  if (DIMENSION > 2) point[2] = exitAlong(2, z);
  if (hasBodies() && mayMeet(x, point[0], y, point[1], z, point[2])) return false;
  if (isCompound()) molecule.read(index);
  const element = firstElementAt(exit.face, point);
  tallyCrossing(element, likeOf(exit.face, element), weight, velocity);
  return true;
}

/** A ray against the faces of the domain. Face 2a is the lower one on axis a, and 2a + 1 the upper. */
import { AXISYMMETRIC, DIMENSION, I32s, i32s, newI32s } from '../base/platform';
import { intSetting } from '../base/settings';
import { BoundaryKind, Piece, Setting, Table } from '../layout/index';
import { latticeExtent, lineBelow, toLattice } from './lattice';
import { hit, NO_HIT, Ray } from './ray';

const reached = newI32s(3);

export function faceCoordinate(face: i32): f64 {
  return lineBelow(face >> 1, face & 1 ? latticeExtent(face >> 1) : 0);
}

/** A field of the `Piece` record of a face's element. */
export function ofPiece(element: i32, field: i32): i32 {
  return i32s(Table.Pieces)[(element - intSetting(Setting.FaceStart)) * Piece.Size + field];
}

function pieceHolds(element: i32, point: I32s): bool {
  for (let axis = 0; axis < DIMENSION; axis++) {
    if (point[axis] < ofPiece(element, Piece.Low + axis)) return false;
    if (point[axis] >= ofPiece(element, Piece.High + axis)) return false;
  }
  return true;
}

/** Whether all of a face has one condition. One with patches counts as a wall. */
function isWhole(face: i32): bool {
  return intSetting(Setting.FaceKind + face) != BoundaryKind.Wall;
}

/** An element with the same owner and kind, whose records are likelier to be in the cache. */
export function likeOf(face: i32, element: i32): i32 {
  return face >= 0 && isWhole(face) ? intSetting(Setting.FaceStart + face) : element;
}

/** The first of the elements that a face has at the base cell of this lattice point. */
export function firstElementAt(face: i32, point: I32s): i32 {
  const bits = intSetting(Setting.Bits);
  const first = face < 2 ? 1 : 0;
  const second = face < 4 ? 2 : 1;
  let index = DIMENSION > 1 ? point[first] >> bits : 0;
  if (DIMENSION > 2) index += (point[second] >> bits) * intSetting(Setting.Cells + first);
  return intSetting(Setting.FaceStart + face) + index;
}

/** The element of a face at which the ray now is. */
export function elementOfFace(ray: Ray, face: i32): i32 {
  for (let axis = 0; axis < DIMENSION; axis++) {
    reached[axis] = toLattice(axis, ray.position.along(axis));
  }
  let element = firstElementAt(face, reached);
  if (isWhole(face)) return element;
  while (ofPiece(element, Piece.Next) != 0 && !pieceHolds(element, reached)) {
    element = ofPiece(element, Piece.Next);
  }
  return element;
}

function meet(face: i32, time: f64, earlier: i32): i32 {
  if (!(time < hit.time)) return earlier;
  hit.time = time > 0 ? time : 0;
  return face;
}

function meetFlat(axis: i32, position: f64, speed: f64, earlier: i32): i32 {
  const end = position + speed * hit.time;
  if (end > faceCoordinate(2 * axis) && end < faceCoordinate(2 * axis + 1)) return earlier;
  if (speed == 0) return earlier;
  const face = 2 * axis + (speed > 0 ? 1 : 0);
  return meet(face, (faceCoordinate(face) - position) / speed, earlier);
}

/** The inner and the outer cylinder, where r(t)² = r² + 2 r v_r t + (v_r² + v_θ²) t². */
function meetRound(ray: Ray, earlier: i32): i32 {
  const r = ray.position.y;
  const v = ray.velocity;
  const square = v.y * v.y + v.z * v.z;
  if (square == 0) return earlier;
  const inner = faceCoordinate(2);
  const swirl = r * r * v.z * v.z;
  if (v.y < 0 && inner * inner * square > swirl) {
    return meet(2, (-r * v.y - Math.sqrt(inner * inner * square - swirl)) / square, earlier);
  }
  const outer = faceCoordinate(3);
  const root = Math.sqrt(Math.max(0, outer * outer * square - swirl));
  return meet(3, (root - r * v.y) / square, earlier);
}

/** The face through which the ray leaves before `hit.time`, which it then lowers; or NO_HIT. */
export function firstFace(ray: Ray): i32 {
  const p = ray.position;
  const v = ray.velocity;
  let face = meetFlat(0, p.x, v.x, NO_HIT);
  if (AXISYMMETRIC) face = meetRound(ray, face);
  else if (DIMENSION > 1) face = meetFlat(1, p.y, v.y, face);
  if (DIMENSION > 2) face = meetFlat(2, p.z, v.z, face);
  return face;
}

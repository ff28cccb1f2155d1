import type { FileShape, Vec3 } from '../case/types.ts';
import { cosTurns, sinTurns } from '../math/trigonometry.ts';

export type Placement = Pick<FileShape, 'scale' | 'rotate' | 'translate'>;

function anglesOf({ rotate }: Placement): Vec3 {
  return typeof rotate === 'number' ? [0, 0, rotate] : rotate;
}

function turn(points: Float64Array, axis: number, degrees: number): void {
  if (degrees === 0) return;
  const [cos, sin] = [cosTurns(degrees / 360), sinTurns(degrees / 360)];
  const [u, v] = [(axis + 1) % 3, (axis + 2) % 3];
  for (let i = 0; i < points.length; i += 3) {
    const kept = points[i + u];
    points[i + u] = cos * kept - sin * points[i + v];
    points[i + v] = sin * kept + cos * points[i + v];
  }
}

/** Takes a file's points into the domain: scales, rotates, then translates. */
export function place(points: Float64Array, placement: Placement): void {
  for (let i = 0; i < points.length; i++) points[i] *= placement.scale;
  anglesOf(placement).forEach((degrees, axis) => turn(points, axis, degrees));
  placement.translate.forEach((shift, axis) => {
    for (let i = axis; i < points.length; i += 3) points[i] += shift;
  });
}

/** Where a point of the domain is in the file. */
export function unplace(point: Vec3, placement: Placement): Vec3 {
  const moved = Float64Array.from(point, (value, a) => value - (placement.translate[a] ?? 0));
  for (let axis = 2; axis >= 0; axis--) turn(moved, axis, -anglesOf(placement)[axis]);
  return [moved[0] / placement.scale, moved[1] / placement.scale, moved[2] / placement.scale];
}

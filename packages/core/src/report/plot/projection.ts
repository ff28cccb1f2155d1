/** Draws polygons in space as seen from afar, the nearest hiding the others. */
import { extentOf } from './axis.ts';
import { BLANK, type Picture } from './colour-map.ts';

type Vector = ArrayLike<number>;

export interface Polygon {
  /** What the picture holds where this polygon shows. */
  row: number;
  /** Of a convex polygon. */
  corners: readonly Vector[];
}

/** Unit vectors: to the right, upwards and towards the viewer. */
export type Camera = [right: Vector, up: Vector, back: Vector];

export function dot(a: Vector, b: Vector): number {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

/** A camera with z upwards. The angles, in radians, say where it stands. */
export function cameraAt(azimuth: number, elevation: number): Camera {
  const [cos, sin] = [Math.cos(azimuth), Math.sin(azimuth)];
  const [level, rise] = [Math.cos(elevation), Math.sin(elevation)];
  return [
    [-sin, cos, 0],
    [-rise * cos, -rise * sin, level],
    [level * cos, level * sin, rise],
  ];
}

/** The corners are in pixels, with their nearness third. */
function paintTriangle(
  { width, rows }: Picture,
  nearness: Float64Array,
  row: number,
  [a, b, c]: number[][],
): void {
  const area = (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
  const [[left, right], [top, bottom]] = [0, 1].map((i) => extentOf([[a[i], b[i], c[i]]]));
  for (let y = Math.ceil(top); y <= bottom; y++) {
    for (let x = Math.ceil(left); x <= right; x++) {
      const towardsB = ((x - a[0]) * (c[1] - a[1]) - (y - a[1]) * (c[0] - a[0])) / area;
      const towardsC = ((b[0] - a[0]) * (y - a[1]) - (b[1] - a[1]) * (x - a[0])) / area;
      if (!(Math.min(towardsB, towardsC, 1 - towardsB - towardsC) > -1e-9)) continue;
      const near = a[2] + towardsB * (b[2] - a[2]) + towardsC * (c[2] - a[2]);
      if (near <= nearness[y * width + x]) continue;
      nearness[y * width + x] = near;
      rows[y * width + x] = row;
    }
  }
}

/** A square picture that the polygons just fill. */
export function project(polygons: readonly Polygon[], camera: Camera, size: number): Picture {
  const all = polygons.flatMap(({ corners }) => corners);
  const [[left, right], [bottom, top]] = [0, 1].map((axis) =>
    extentOf([all.map((corner) => dot(corner, camera[axis]))]),
  );
  const scale = (size - 2) / Math.max(right - left, top - bottom);
  const picture = { width: size, height: size, rows: new Int32Array(size * size).fill(BLANK) };
  const nearness = new Float64Array(size * size).fill(-Infinity);
  for (const { row, corners } of polygons) {
    const seen = corners.map((corner) => [
      (size - 1) / 2 + scale * (dot(corner, camera[0]) - (left + right) / 2),
      (size - 1) / 2 - scale * (dot(corner, camera[1]) - (bottom + top) / 2),
      dot(corner, camera[2]),
    ]);
    for (let last = 2; last < seen.length; last++) {
      paintTriangle(picture, nearness, row, [seen[0], seen[last - 1], seen[last]]);
    }
  }
  return picture;
}

import earcut from 'earcut';

/** Twice a polygon's area, as it is seen along each axis. */
function areasOf(points: number[], corners: number[]): number[] {
  const from = (corner: number, axis: number): number =>
    points[3 * corner + (axis % 3)] - points[3 * corners[0] + (axis % 3)];
  return [0, 1, 2].map((axis) => {
    let area = 0;
    for (let at = 2; at < corners.length; at++) {
      const [p, q] = [corners[at - 1], corners[at]];
      area += from(p, axis + 1) * from(q, axis + 2) - from(p, axis + 2) * from(q, axis + 1);
    }
    return area;
  });
}

/**
 * Divides a polygon in space, which need not be convex, and returns three corners for each triangle.
 *
 * @param points Three numbers a point.
 */
export function triangulate(points: number[], corners: number[]): number[] {
  if (corners.length === 3) return corners;
  const areas = areasOf(points, corners);
  const sizes = areas.map(Math.abs);
  const axis = sizes.indexOf(Math.max(...sizes));
  const flat = corners.flatMap((corner) =>
    [1, 2].map((k) => points[3 * corner + ((axis + k) % 3)]),
  );
  // earcut's triangles run anticlockwise, whichever way the polygon does.
  const triangles = earcut(flat).map((at) => corners[at]);
  return areas[axis] < 0 ? triangles.reverse() : triangles;
}

/** Domains a metre across, open to the initial gas on every side. */

export type Space = '2D' | 'axisymmetric' | '3D';

/** The `domain` and `boundaries` of a case. The origin is in the middle, and on the axis. */
export function openBox(space: Space, cells: number, refine?: object): object {
  const across = [-0.5, 0.5];
  const domain = {
    '2D': { x: across, y: across, cells: [cells, cells] },
    axisymmetric: { x: across, y: [0, 0.5], cells: [cells, cells / 2], axisymmetric: true },
    '3D': { x: across, y: across, z: across, cells: [cells, cells, cells] },
  }[space];
  const faces = {
    '2D': ['xMin', 'xMax', 'yMin', 'yMax'],
    axisymmetric: ['xMin', 'xMax', 'yMax'],
    '3D': ['xMin', 'xMax', 'yMin', 'yMax', 'zMin', 'zMax'],
  }[space];
  return {
    domain: { ...domain, ...(refine && { refine }) },
    boundaries: Object.fromEntries(faces.map((face) => [face, 'inflow'])),
  };
}

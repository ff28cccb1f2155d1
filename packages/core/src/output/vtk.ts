/** The files for ParaView. */
import { vectorsOf } from '../results/columns.ts';
import { FIELDS, LOADS } from '../results/quantities.ts';
import type { Fields, Loads, Shapes } from '../results/types.ts';
import type { Content } from './file.ts';
import { markup } from './markup.ts';
import { PointTable } from './point-table.ts';
import { cellData, dataArray, element, vtkFile } from './vtk-xml.ts';

/** VTK's line, quadrilateral and hexahedron, by dimension. */
const CELL_TYPES = [0, 3, 9, 12];

/** The corners in VTK's order, with a bit for each axis on whose upper side they lie. */
const CORNERS = [0b000, 0b001, 0b011, 0b010, 0b100, 0b101, 0b111, 0b110];

/** What a polygonal data set calls the wall elements of each dimension. */
const ELEMENT_KINDS = ['', 'Verts', 'Lines', 'Polys'];

/** `fields.vtu`: each cell as its box. */
export function* fieldsVtu(fields: Fields, { cellBoxes }: Shapes, dimension: number): Content {
  const cells = cellBoxes.length / 6;
  const corners = 1 << dimension;
  const table = new PointTable(cells * corners);
  const connectivity = new Int32Array(cells * corners).map((_, index) => {
    const [box, sides] = [6 * (index >> dimension), CORNERS[index & (corners - 1)]];
    return table.add(
      cellBoxes[box + (sides & 1 ? 3 : 0)],
      cellBoxes[box + (sides & 2 ? 4 : 1)],
      cellBoxes[box + (sides & 4 ? 5 : 2)],
    );
  });
  const offsets = new Int32Array(cells).map((_, cell) => (cell + 1) * corners);
  const piece = element(
    `Piece NumberOfPoints="${table.points.length / 3}" NumberOfCells="${cells}"`,
    element('Points', dataArray('points', table.points, 3)),
    element(
      'Cells',
      dataArray('connectivity', connectivity),
      dataArray('offsets', offsets),
      dataArray('types', new Uint8Array(cells).fill(CELL_TYPES[dimension])),
    ),
    cellData(fields, vectorsOf(FIELDS, fields)),
  );
  yield* vtkFile('UnstructuredGrid', piece);
}

/** `surface.vtp`: points in 1D, segments in 2D and polygons in 3D. */
export function* surfaceVtp(loads: Loads, shapes: Shapes, dimension: number): Content {
  const { corners, cornerStart } = shapes;
  const table = new PointTable(corners.length / 3);
  const connectivity = new Int32Array(corners.length / 3).map((_, corner) =>
    table.add(corners[3 * corner], corners[3 * corner + 1], corners[3 * corner + 2]),
  );
  const kind = ELEMENT_KINDS[dimension];
  const piece = element(
    `Piece NumberOfPoints="${table.points.length / 3}" NumberOf${kind}="${loads.surface.length}"`,
    element('Points', dataArray('points', table.points, 3)),
    element(
      kind,
      dataArray('connectivity', connectivity),
      dataArray('offsets', cornerStart.subarray(1)),
    ),
    cellData(loads, vectorsOf(LOADS, loads)),
  );
  yield* vtkFile('PolyData', piece);
}

export interface SnapshotEntry {
  time: number;
  /** The snapshot's path, relative to the index. */
  name: string;
}

/** `fields.pvd`: the index that makes the snapshots one animation. */
export function fieldsPvd(snapshots: readonly SnapshotEntry[]): Content {
  const entries = snapshots.map(
    ({ time, name }) => markup`<DataSet timestep="${time}" file="${name}"/>\n`.text,
  );
  return vtkFile('Collection', entries);
}

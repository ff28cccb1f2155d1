import { Piece } from '@rarefy/kernels/layout';
import { FACES } from '../case/axes.ts';
import type { NamedSurface } from '../case/surfaces.ts';
import type { Vec3 } from '../case/types.ts';
import { areaOf, distance } from '../geometry/shell.ts';
import type { Solids } from '../geometry/solids.ts';
import { interiorOf } from './boxes.ts';
import { type FacePiece, facePieces } from './face-pieces.ts';
import { tileCorners } from './faces.ts';
import { type Grid, perAxis } from './grid.ts';
import type { Surface } from './types.ts';
import { wettedElement, wettedTile } from './wetted.ts';

interface FaceElement extends FacePiece {
  owner: number;
  /** The element with the next piece of its tile, or 0. */
  next: number;
}

/** The first piece of each tile, face by face; and then the tiles' other pieces. */
function faceElements(grid: Grid, named: NamedSurface[], firstElement: number): FaceElement[] {
  const tiles = FACES.flatMap((_, face) => {
    const owners = [...named.keys()].filter((surface) => named[surface].face === face);
    const patches = owners.flatMap((surface) => named[surface].patch ?? []);
    return facePieces(grid, face, patches).map((pieces) =>
      pieces.map((piece): FaceElement => ({ ...piece, owner: owners[1 + piece.patch], next: 0 })),
    );
  });
  const elements = tiles.map(([first]) => first);
  for (const pieces of tiles) {
    for (let at = 1; at < pieces.length; at++) {
      pieces[at - 1].next = firstElement + elements.length;
      elements.push(pieces[at]);
    }
  }
  return elements;
}

function widthOf(solids: Solids, element: number): number {
  const area = areaOf(solids, element);
  if (solids.dimension === 2) return area;
  const [p, q, r] = solids.elements.subarray(3 * element, 3 * element + 3);
  const { points } = solids;
  return (
    (2 * area) / Math.max(distance(points, p, q), distance(points, q, r), distance(points, r, p))
  );
}

/** @param hairline Narrower elements, such as the rims of sheets, count as having no area. */
export function createSurface(
  grid: Grid,
  solids: Solids,
  named: NamedSurface[],
  hairline: number,
): Surface {
  const bodyElementCount = solids.owner.length;
  const pieces = faceElements(grid, named, bodyElementCount);
  const elementCount = bodyElementCount + pieces.length;
  const cornerCount = solids.elements.length + (pieces.length << (grid.dimension - 1));
  const surface: Surface = {
    names: named.map(({ name }) => name),
    elementCount,
    bodyElementCount,
    faceStart: new Int32Array(FACES.length),
    pieces: new Int32Array(pieces.length * Piece.Size),
    owner: new Int32Array(elementCount),
    area: new Float64Array(elementCount),
    centroid: new Float64Array(3 * elementCount),
    normal: new Float64Array(3 * elementCount),
    cornerStart: new Int32Array(elementCount + 1),
    corners: new Float64Array(3 * cornerCount),
    boundBoxes: solids.boundBoxes,
    bounds: solids.bounds,
    isWalledIn: solids.isWalledIn ?? false,
  };

  surface.owner.set(solids.owner);
  surface.normal.set(solids.normal);
  solids.elements.forEach((point, corner) => {
    for (let a = 0; a < 3; a++) surface.corners[3 * corner + a] = solids.points[3 * point + a];
  });
  const interior = interiorOf(grid);
  for (let element = 0; element < bodyElementCount; element++) {
    const { area, centroid } = wettedElement(grid, solids, element, interior);
    surface.area[element] = hairline > 0 && widthOf(solids, element) < hairline ? 0 : area;
    surface.centroid.set(centroid, 3 * element);
    surface.cornerStart[element + 1] = solids.dimension * (element + 1);
  }

  const baseCells = grid.cells[0] * grid.cells[1] * grid.cells[2];
  for (let face = 0, start = bodyElementCount; face < FACES.length; face++) {
    surface.faceStart[face] = start;
    if (face >> 1 < grid.dimension) start += baseCells / grid.cells[face >> 1];
  }
  pieces.forEach((piece, at) => {
    const element = bodyElementCount + at;
    const { area, centroid } = wettedTile(grid, solids, piece);
    const corners = tileCorners(grid, piece);
    surface.pieces.set(piece.low, at * Piece.Size + Piece.Low);
    surface.pieces.set(piece.high, at * Piece.Size + Piece.High);
    surface.pieces[at * Piece.Size + Piece.Next] = piece.next;
    surface.owner[element] = piece.owner;
    surface.area[element] = area;
    surface.centroid.set(centroid, 3 * element);
    surface.normal[3 * element + (piece.face >> 1)] = 1 - 2 * (piece.face & 1);
    surface.corners.set(corners.flat(), 3 * surface.cornerStart[element]);
    surface.cornerStart[element + 1] = surface.cornerStart[element] + corners.length;
  });
  return surface;
}

export function normalOf({ normal }: Surface, element: number): Vec3 {
  return perAxis((axis) => normal[3 * element + axis]);
}

/** A field of the `Piece` record of a face's element. */
export function ofPiece(
  { pieces, bodyElementCount }: Surface,
  element: number,
  field: number,
): number {
  return pieces[(element - bodyElementCount) * Piece.Size + field];
}

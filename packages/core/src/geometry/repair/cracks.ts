/** Closes the surfaces that only cracks and small holes keep open. The others stay as they are. */
import type { Vec3 } from '../../case/types.ts';
import { areaOf, countOf, countUp, distance, pointAt, select, type Shell } from '../shell.ts';
import { findTwins, groupPoints, jointEnd, openJoints } from '../topology.ts';
import { fillHoles, type Hole } from './holes.ts';
import { joinAtJunctions } from './mend.ts';
import { dropRepeats, weldPoints } from './weld.ts';

export interface Sealed {
  closed: Shell[];
  open: Shell;
  holes: Hole[];
  /** Cracks up to this width were closed, one of them at this place. */
  crack?: { width: number; place: Vec3 };
}

/** The widths of crack that are tried in turn, for the body's size. */
const WIDTHS = [0, 1e-5, 1e-4, 1e-3];
/** A surface that loses more of its area than this has been crushed, not closed. */
const MOST_LOST = 0.02;

function rimPoints(shell: Shell): number[] {
  const open = openJoints(findTwins(shell));
  return [...new Set(open.flatMap((joint) => [shell.elements[joint], jointEnd(shell, joint)]))];
}

/** For each point, the one that takes its place: points of the rims that are close become one. */
function weldRims(shell: Shell, width: number): Int32Array {
  const stands = countUp(shell.points.length / 3);
  if (width === 0) return stands;
  const rim = rimPoints(shell);
  const points = Float64Array.from(rim.flatMap((point) => pointAt(shell.points, point)));
  const welded = weldPoints({ ...shell, points, elements: countUp(rim.length) }, width).elements;
  const firsts: number[] = [];
  rim.forEach((point, k) => (stands[point] = firsts[welded[k]] ??= point));
  return stands;
}

function sealAt(shell: Shell, width: number, sealed: Sealed): void {
  const { dimension } = shell;
  const stands = weldRims(shell, width);
  const welded = dropRepeats({ ...shell, elements: shell.elements.map((point) => stands[point]) });
  const joined = width > 0 ? joinAtJunctions(welded, width) : welded;
  const { shell: filled, holes } = fillHoles(joined);

  const surfaces = groupPoints(filled);
  stands.forEach((stand, point) => surfaces.join(stand, point));
  shell.elements.forEach((point, at) =>
    surfaces.join(point, shell.elements[at - (at % dimension)]),
  );
  const surfaceOf = (of: Shell, element: number): number =>
    surfaces.find(of.elements[dimension * element]);
  const spare = new Float64Array(filled.points.length / 3);
  for (let e = 0; e < countOf(shell); e++)
    spare[surfaceOf(shell, e)] -= (1 - MOST_LOST) * areaOf(shell, e);
  for (let e = 0; e < countOf(joined); e++) spare[surfaceOf(joined, e)] += areaOf(joined, e);
  for (const point of rimPoints(filled)) spare[surfaces.find(point)] = -1;
  const wasOpen = new Set(rimPoints(shell).map((point) => surfaces.find(point)));
  const isSealed = (surface: number): boolean => spare[surface] > 0 && wasOpen.has(surface);

  const closed = select(filled, (element) => isSealed(surfaceOf(filled, element)));
  if (closed.elements.length === 0) return;
  sealed.closed.push(closed);
  sealed.open = select(shell, (element) => !isSealed(surfaceOf(shell, element)));
  sealed.holes = sealed.holes.concat(holes.filter(({ point }) => isSealed(surfaces.find(point))));
  if (width === 0) return;
  const moved = (point: number): number => distance(shell.points, point, stands[point]);
  const rim = rimPoints(shell).filter((point) => isSealed(surfaces.find(point)));
  const furthest = rim.reduce((p, q) => (moved(q) > moved(p) ? q : p));
  sealed.crack = { width: moved(furthest) || width, place: pointAt(shell.points, furthest) };
}

/** @param size The body's longest side. */
export function seal(shell: Shell, size: number): Sealed {
  const sealed: Sealed = { closed: [], open: shell, holes: [] };
  for (const width of WIDTHS) {
    if (sealed.open.elements.length > 0) sealAt(sealed.open, width * size, sealed);
  }
  return sealed;
}

/** From one body of a case to a surface that is joined up, and closed where it ends on the domain's faces. */
import { FACES } from '../case/axes.ts';
import type { Body, Wetted } from '../case/types.ts';
import { counted, Fault, formatSize, type Remark, remark } from './fault.ts';
import { endedAtFaces, JOINED_ENDS, spansDomain } from './readings.ts';
import { capAtFaces, facesAt } from './repair/caps.ts';
import { hangCurtains } from './repair/curtains.ts';
import { checkLoops } from './repair/loops.ts';
import { dropFlat, joinAtJunctions } from './repair/mend.ts';
import { dropRepeats, weldPoints } from './repair/weld.ts';
import { roughShell } from './rough-shell.ts';
import { misfit, type Setting } from './setting.ts';
import {
  countOf,
  type Extent,
  extentOf,
  longestSide,
  select,
  type Shell,
  wholeArea,
} from './shell.ts';
import { facingOutward, findTwins, openJoints } from './topology.ts';

export interface BodyShell {
  shell: Shell;
  extent: Extent;
  /** Points this close are one. */
  tolerance: number;
  /** Where the gas is, if the case or a line's place says so. */
  side?: Wetted;
  /** Whether it spans the domain, and was closed around one side of that. */
  isCurtained: boolean;
  repairs: Remark[];
  /** What was assumed, and how to choose otherwise. */
  guesses: Remark[];
}

/** Files hold single precision, or few digits: points this close, for their size, are one. */
const FILE_PRECISION = 2e-7;
const EXACT_PRECISION = 1e-10;
/** How much smaller or larger than the domain a body may be. */
const WIDEST_RATIO = 1e6;
const AXIS = 1 << FACES.indexOf('yMin');

function checkSize(extent: Extent, setting: Setting): void {
  const { domain } = setting;
  const ratio = longestSide(extent) / longestSide(domain);
  const isApart = (a: number): boolean =>
    extent.low[a] > domain.high[a] || extent.high[a] < domain.low[a];
  if ([0, 1, 2].some(isApart)) throw misfit('misses the domain', extent, setting);
  if (!(ratio < WIDEST_RATIO)) throw misfit('is too large for the domain', extent, setting);
  if (ratio < 1 / WIDEST_RATIO) throw misfit('is too small to resolve', extent, setting);
}

/** Rounding must not leave a film of gas between a body and the face that it stands on. */
function snapToFaces({ dimension, points }: Shell, domain: Extent, tolerance: number): void {
  for (let a = 0; a < dimension; a++) {
    for (const plane of [domain.low[a], domain.high[a]]) {
      for (let i = a; i < points.length; i += 3) {
        if (Math.abs(points[i] - plane) <= tolerance) points[i] = plane;
      }
    }
  }
}

/** Joins elements at the points that they share, and drops those that add nothing. */
function tidy(rough: Shell, tolerance: number, repairs: Remark[]): Shell {
  const welded = weldPoints(rough, tolerance);
  const single = dropRepeats(welded);
  const sound = dropFlat(single, tolerance / 16);
  const shell = joinAtJunctions(sound, tolerance);
  if (shell.dimension === 2) return shell;
  const dropped = countOf(welded) - countOf(sound);
  if (dropped > 0) {
    const doubled = wholeArea(welded) - wholeArea(sound);
    const size =
      doubled > tolerance * longestSide(extentOf(shell.points))
        ? ` (${formatSize(doubled, 2)})`
        : '';
    repairs.push(remark(`dropped ${counted(dropped, 'doubled or zero-area facet')}${size}`));
  }
  const divided = (shell.points.length - sound.points.length) / 3;
  if (divided > 0) repairs.push(remark(`divided ${counted(divided, 'facet')} at T-junctions`));
  return shell;
}

function cannotClose(outline: Shell, tolerance: number, gap: number): boolean {
  try {
    checkLoops(tidy(outline, tolerance, []), gap);
    return facingOutward(outline, tolerance) === undefined;
  } catch (error) {
    if (error instanceof Fault) return true;
    throw error;
  }
}

/** A table of points is a closed outline, unless it is a sheet or runs from one face to another. */
function openIfMeant(rough: Shell, body: Body, setting: Setting, found: BodyShell): Shell {
  if (!rough.isClosedByGuess) return rough;
  const line = select(rough, (segment) => segment < countOf(rough) - 1);
  const [first, last] = [0, countOf(rough) - 1].map((end) => facesAt(rough, end, setting.domain));
  const isFaceToFace = first !== 0 && last !== 0 && (first & last) === 0;
  if (!isFaceToFace) return body.wetted === 'both' ? line : rough;
  if (body.wetted ?? cannotClose(rough, found.tolerance, setting.gap)) return line;
  found.guesses.push(JOINED_ENDS);
  return rough;
}

/** The faces of the domain on which a surface ends, a bit for each. */
function rimFaces(shell: Shell, domain: Extent): number {
  const rim = openJoints(findTwins(shell));
  return rim.reduce((faces, joint) => faces | facesAt(shell, shell.elements[joint], domain), 0);
}

function closeAtFaces(found: BodyShell, { domain, axisymmetric }: Setting): void {
  const { shell, side } = found;
  found.shell = capAtFaces(shell, domain);
  const hasAxis = axisymmetric && domain.low[1] === 0;
  const caps = { ...found.shell, elements: found.shell.elements.subarray(shell.elements.length) };
  const capped = rimFaces(caps, domain) & ~(hasAxis ? AXIS : 0);
  if (!side && capped) found.guesses.push(endedAtFaces(capped));

  const { shell: curtained, face } = hangCurtains(found.shell, domain);
  if (face === undefined) return;
  const isContour = axisymmetric && FACES[face] === 'yMin';
  if (!side) found.guesses.push(spansDomain(face, isContour));
  if (side ?? isContour)
    Object.assign(found, { shell: curtained, isCurtained: true, side: side ?? 'inside' });
}

export function createShell(body: Body, setting: Setting): BodyShell {
  const rough = roughShell(body, setting);
  const extent = extentOf(rough.points);
  checkSize(extent, setting);
  const precision = 'file' in body ? FILE_PRECISION : EXACT_PRECISION;
  const tolerance = Math.max(precision * longestSide(extent), 2 * setting.gap);
  snapToFaces(rough, setting.domain, tolerance);
  const isPlate = 'points' in body && body.points.length === 2;
  const side = body.wetted ?? (isPlate ? 'both' : undefined);
  const found: BodyShell = {
    shell: rough,
    extent,
    tolerance,
    side,
    isCurtained: false,
    repairs: [],
    guesses: [],
  };
  found.shell = tidy(openIfMeant(rough, body, setting, found), tolerance, found.repairs);
  if (countOf(found.shell) === 0) throw new Fault('the body has no area; export it again');
  if (!('file' in body)) found.repairs = [];
  if (side === 'both') return found;
  found.repairs.push(...checkLoops(found.shell, setting.gap));
  closeAtFaces(found, setting);
  return found;
}

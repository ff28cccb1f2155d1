/** Where a surface can mean two things: which side was taken as gas, and how to choose the other. */
import { FACES } from '../case/axes.ts';
import { formatSize, type Remark, remark } from './fault.ts';
import type { Vec3 } from '../case/types.ts';

export const JOINED_ENDS = remark(
  'its last point was joined to its first, and the gas is outside that outline. Its ends lie on ' +
    'two faces, so it may be an open line: for that, set wetted: inside, outside or both. To keep ' +
    'the outline, repeat the first point at the end',
);

export const CAVITY = remark(
  'one of its surfaces lies within another. The gas is outside the body and in that cavity. If ' +
    'the inner one is a hidden part, set wetted: outside; for gas in the cavity alone, set wetted: inside',
);

export const HIDDEN = remark('other bodies hide it, so it has no area and no load');

/** @param faces A bit for each. */
export function endedAtFaces(faces: number): Remark {
  const names = FACES.filter((_, face) => faces & (1 << face)).join(' and ');
  return remark(
    `its surface ends on ${names}, and was closed there into a solid, with the gas outside. If it ` +
      'is the wall of a pipe or a chamber, set wetted: inside, or wetted: both for gas on each ' +
      'side. wetted: outside keeps the solid',
  );
}

/** @param face The one on whose side its inside is. */
export function spansDomain(face: number, isContour: boolean): Remark {
  return remark(
    isContour
      ? 'its line runs from xMin to xMax, and the gas is inside, between the line and the axis. For ' +
          'gas on the other side set wetted: outside, or wetted: both. wetted: inside keeps it so'
      : `it spans the domain, and is a sheet with gas on both sides. For gas only on the side of ` +
          `${FACES[face]}, set wetted: inside; on the other, wetted: outside. wetted: both keeps the sheet`,
  );
}

export function openSheets(
  area: number,
  dimension: number,
  hasSolids: boolean,
  place: Vec3,
): Remark {
  const cure = hasSolids
    ? 'If that is meant, set wetted: outside; if they are to be solid, close them'
    : 'If that is meant, set wetted: both; for a solid, or for gas only inside, close it';
  return remark(
    `${hasSolids ? 'parts of it are' : 'it is'} open, as at @, so the gas is on both sides of ` +
      `${formatSize(area, dimension - 1)} of sheet. ${cure}`,
    place,
  );
}

export function filledHollow(volume: number, dimension: number): Remark {
  return remark(
    `its parts seal off a hollow of ${formatSize(volume, dimension)}, which was filled, so the gas ` +
      'is outside. For gas in the hollow set wetted: inside. wetted: outside keeps it filled',
  );
}

export function insideOfHollow(volume: number, dimension: number, isVessel: boolean): Remark {
  const hollow = `a hollow of ${formatSize(volume, dimension)}`;
  return remark(
    isVessel
      ? `it was taken as a vessel with thick walls, and the gas is in ${hollow}. For gas between ` +
          'two surfaces, give each as a body, the outer with wetted: inside'
      : `the gas fills all that its outer surface holds, also ${hollow}. To keep an inner part ` +
          'solid, give it as a body of its own; for gas in a cavity, leave out wetted',
  );
}

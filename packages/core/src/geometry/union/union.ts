/** The surface between the gas and any assembly of solids, sheets and interiors. */
import type { Vec3 } from '../../case/types.ts';
import { joined } from '../../math/arrays.ts';
import { scramble } from '../../math/scramble.ts';
import { openCavities } from '../cavities.ts';
import { surveyContacts } from '../contact.ts';
import type { Closed, Parts } from '../repair/parts.ts';
import type { Setting } from '../setting.ts';
import { areaOf, cornersOf, countOf, largestCoordinate, type Shell } from '../shell.ts';
import { mate, noMates, peelSides, sideOfLip } from '../sides.ts';
import { concatenate, indexSolids, type Owned, unitNormals } from '../solids.ts';
import { groupPoints } from '../topology.ts';
import { type Enclosure, findGas, type Labels, type Rule } from './gas.ts';
import { findRegions, OUTSIDE, type Regions } from './regions.ts';
import { foldsOf, LONGEST_LIFT, type Skin, skinOfSheets, skinOfSolid } from './skins.ts';
import { uncrowd } from './uncrowd.ts';

export interface Member extends Parts, Rule {
  /** Whether a part within another bounds a cavity, provided that the body's parts do not touch. */
  mayNest: boolean;
}

export interface Outcome extends Enclosure {
  /** Whether its parts were taken to nest. */
  nests: boolean;
  /** The area of its sheets that the gas touches, with both sides counted. */
  wetSheets: number;
}

export interface Union {
  shell: Owned;
  /** The furthest that a point lies from where its body has it. */
  shift: number;
  /** The corners of the whole element that one of the shell's is a piece of. */
  originOf: (element: number) => Vec3[];
  outcomes: Outcome[];
}

/**
 * How far skins rise, in widths of the widest film that they must close. Each kind clears the one
 * before by more than a film. Within a kind, earlier bodies rise further, and so keep a shared face.
 */
const RISE = { partition: [0.25, 0.35], room: [0.55, 0.9], solid: [2, 3], sheet: [4.1, 5] };
/** In lattice units. Gas that a skin lets across a grid line must be deep enough to be found there. */
const THINNEST_FILM = 0.55;
/** For the domain's coordinates, how far the points are shaken. */
const HAIR = 2 ** -40;

interface Layer {
  shell: Shell;
  body: number;
  sense: Int8Array;
}

/** @param rank From 0 to 1, the stretch of the kind's rises that is the body's. */
function raise(skin: Skin, [low, high]: number[], rank: number[], film: number): Shell {
  const parts = groupPoints(skin);
  const points = skin.points.map((value, at) => {
    const share =
      rank[0] + ((rank[1] - rank[0]) * scramble(parts.find(Math.floor(at / 3)))) / 2 ** 32;
    return value + film * (low + (high - low) * share) * skin.lifts[at];
  });
  return { dimension: skin.dimension, points, elements: skin.elements };
}

function layersOf(
  solid: Closed,
  member: Member,
  body: number,
  count: number,
  film: number,
): Layer[] {
  const rank = [(count - body - 0.5) / count, (count - body) / count];
  const isRoom = member.wetted === 'inside';
  const outer = uncrowd(raise(skinOfSolid(solid), isRoom ? RISE.room : RISE.solid, rank, film));
  const sheets = concatenate(solid.dimension, [member.sheets, ...(isRoom ? [] : [foldsOf(solid)])]);
  const slabs = uncrowd(raise(skinOfSheets(sheets), RISE.sheet, rank, film));
  const walls = uncrowd(
    raise(skinOfSheets(member.partitions), isRoom ? RISE.partition : RISE.sheet, rank, film),
  );
  return [
    { shell: walls, body, sense: new Int8Array(countOf(walls)).fill(1) },
    { shell: outer, body, sense: Int8Array.from(outer.source, (element) => solid.sense[element]) },
    { shell: slabs, body, sense: new Int8Array(countOf(slabs)) },
  ];
}

/** The pieces that part gas from solid, facing the gas. */
function wettedSides(
  { pieces, mates, regionOf }: Regions,
  isGas: boolean[],
): Shell & { sides: Int32Array } {
  const sideOf = (lip: number): number => sideOfLip(pieces, lip);
  const isWet = (side: number): boolean => isGas[regionOf[side]] && !isGas[regionOf[side ^ 1]];
  const wetMates = noMates(pieces);
  for (let lip = 0; lip < mates.length; lip++) {
    if (!isWet(sideOf(lip))) continue;
    let next = mates[lip];
    while (!isWet(sideOf(next))) next = mates[next ^ 1];
    mate(wetMates, lip, next);
  }
  return peelSides(pieces, wetMates, isWet);
}

/** @param reach Parts that lie on one another within this are taken to touch. */
export function uniteAll(members: Member[], setting: Setting, reach: number): Union {
  const { dimension, gap } = setting;
  const solids = members.map(({ closed }): Closed => ({
    ...concatenate(dimension, closed),
    sense: Int8Array.from(joined(closed.map(({ sense }) => sense))),
  }));
  const bare = concatenate(
    dimension,
    members.flatMap(({ sheets }, body) => [solids[body], sheets]),
  );
  const isSheet = (element: number): boolean => bare.owner[element] % 2 === 1;
  const survey = surveyContacts({ ...bare, normal: unitNormals(bare) }, gap, reach, isSheet);
  const touching = survey.contacts.map(({ elements }) =>
    elements.map((element) => bare.owner[element]),
  );
  const nests = members.map(
    ({ mayNest, sheets, partitions }, body) =>
      mayNest &&
      countOf(sheets) + countOf(partitions) === 0 &&
      !touching.some((pair) => pair.every((own) => own === 2 * body)),
  );

  const hair = HAIR * largestCoordinate(setting.domain);
  const film = Math.max(survey.film, THINNEST_FILM * gap, 64 * hair);
  const layers = members.flatMap((member, body) => {
    let solid = solids[body];
    if (nests[body]) {
      const nested = openCavities(indexSolids(concatenate(dimension, [solid]))).solids;
      solid = { ...nested, sense: solid.sense.fill(1) };
    }
    return layersOf(solid, member, body, members.length, film);
  });
  const skins = concatenate(
    dimension,
    layers.map(({ shell }) => shell),
  );
  const labels: Labels = {
    body: skins.owner.map((layer) => layers[layer].body),
    sense: Int8Array.from(joined(layers.map(({ sense }) => sense))),
  };
  const rules = members.map(({ wetted, isByParity }, body) => ({
    wetted,
    isByParity: isByParity || (nests[body] && wetted === 'outside'),
  }));
  const regions = findRegions(skins, hair);
  const shift = LONGEST_LIFT * RISE.sheet[1] * film;
  const { isGas, enclosures } = findGas(regions, labels, rules, shift);

  const wet = wettedSides(regions, isGas);
  const { source, points, elements } = uncrowd(wet);
  const parents = Int32Array.from(source, (piece) => regions.pieces.parent[wet.sides[piece] >> 1]);
  const owner = parents.map((element) => labels.body[element]);
  const shell = { dimension, points, elements, owner, isWalledIn: !isGas[OUTSIDE] };
  const outcomes = enclosures.map((enclosure, body) => ({
    ...enclosure,
    nests: nests[body],
    wetSheets: 0,
  }));
  parents.forEach((parent, element) => {
    if (labels.sense[parent] === 0) outcomes[owner[element]].wetSheets += areaOf(shell, element);
  });
  return { shell, shift, originOf: (element) => cornersOf(skins, parents[element]), outcomes };
}

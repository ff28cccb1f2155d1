/** Bodies that are not plain: repairs each, unites them all, and says what that took. */
import type { Vec3 } from '../case/types.ts';
import { total } from '../math/arrays.ts';
import type { BodyShell } from './body-shell.ts';
import { counted, Fault, formatSize, type Remark, remark } from './fault.ts';
import { CAVITY, filledHollow, insideOfHollow, openSheets } from './readings.ts';
import { seal, type Sealed } from './repair/cracks.ts';
import { sortParts } from './repair/parts.ts';
import type { Setting } from './setting.ts';
import { countOf, longestSide, type Shell, wholeArea } from './shell.ts';
import { concatenate } from './solids.ts';
import { endsOf, findTwins, forEachRing, OPEN } from './topology.ts';
import { type Member, type Outcome, type Union, uniteAll } from './union/union.ts';

export type Refuse = (body: number, fault: Fault) => never;

/** A hollow or a sheet with less than this share of its body is not worth a word. */
const NOTABLE_HOLLOW = 0.01;
const NOTABLE_SHEET = 1e-6;

function describeSealing({ holes, crack }: Sealed, dimension: number): Remark[] {
  const said: Remark[] = [];
  if (crack)
    said.push(
      remark(`closed cracks up to ${formatSize(crack.width, 1)} wide, as at @`, crack.place),
    );
  if (holes.length === 0) return said;
  const largest = holes.reduce((one, other) => (other.area > one.area ? other : one));
  const size = formatSize(total(holes.map(({ area }) => area)), dimension - 1);
  const which = holes.length > 1 ? 'in all, the largest at' : 'at';
  const message = `filled ${counted(holes.length, 'hole')} of ${size} ${which} @ (wetted: both leaves holes open)`;
  return [...said, remark(message, largest.place)];
}

function describeCrowding(shell: Shell): Remark[] {
  const crowded: number[] = [];
  forEachRing(shell, (joints) => joints.length > 2 && crowded.push(joints[0]));
  if (crowded.length === 0 || shell.dimension === 2) return [];
  const message = `sorted out ${counted(crowded.length, 'edge')} shared by more than two facets, as at @`;
  return [remark(message, endsOf(shell, crowded[0])[0])];
}

/** Adds to the body's repairs. */
function memberOf(body: BodyShell, gap: number): Member {
  const { shell, side, isCurtained } = body;
  const rule = { wetted: side ?? 'outside', isByParity: isCurtained };
  const join = (shells: Shell[]): Shell => concatenate(shell.dimension, shells);
  if (side === 'both')
    return { ...rule, mayNest: false, closed: [], sheets: shell, partitions: join([]) };
  const thinnest = Math.max(gap, body.tolerance / 8);
  const first = sortParts(shell, thinnest);
  const sealed = seal(first.sheets, longestSide(body.extent));
  const repaired = sealed.closed.map((closed) => sortParts(closed, thinnest));
  body.repairs.push(...describeSealing(sealed, shell.dimension), ...describeCrowding(shell));
  return {
    ...rule,
    mayNest: side !== 'outside' && !isCurtained,
    closed: [first, ...repaired].flatMap(({ closed }) => closed),
    sheets: join([sealed.open, ...repaired.map(({ sheets }) => sheets)]),
    partitions: join([first, ...repaired].map(({ partitions }) => partitions)),
  };
}

function rimOf(sheets: Shell): Vec3[] {
  return endsOf(sheets, Math.max(0, findTwins(sheets).indexOf(OPEN)));
}

/** Whether the body lacks the inside or the outside that the case asks for. */
function isTooOpen(
  { wetted, closed, sheets }: Member,
  { sealed, wetSheets }: Outcome,
  shift: number,
): boolean {
  const area = wholeArea(sheets);
  if (wetted === 'both' || area === 0) return false;
  const isMostlyDry =
    wetted === 'inside' && wetSheets < area / 4 && area > total(closed.map(wholeArea));
  return isMostlyDry || sealed <= shift * area;
}

function guessesOf(
  { side, shell, guesses }: BodyShell,
  member: Member,
  outcome: Outcome,
  isOpen: boolean,
): Remark[] {
  const { dimension } = shell;
  const { sealed, hollow, isVessel, nests, wetSheets } = outcome;
  const isHollow = !member.isByParity && !isOpen && hollow > (nests ? 0 : NOTABLE_HOLLOW * sealed);
  if (side === 'inside' && isHollow && member.closed.some((part) => countOf(part) > 0)) {
    return [insideOfHollow(hollow, dimension, isVessel)];
  }
  if (side) return [];
  const found = isHollow ? [nests ? CAVITY : filledHollow(hollow, dimension)] : [];
  const isTold = isOpen && guesses.length > 0;
  if (isTold || countOf(member.sheets) === 0 || wetSheets <= NOTABLE_SHEET * wholeArea(shell))
    return found;
  const area = Math.min(wholeArea(member.sheets), wetSheets / (isOpen ? 2 : 1));
  return [...found, openSheets(area, dimension, !isOpen, rimOf(member.sheets)[0])];
}

/**
 * Adds to the bodies' repairs and guesses.
 *
 * @param reach Parts that lie on one another within this are taken to touch.
 */
export function assemble(
  bodies: BodyShell[],
  setting: Setting,
  reach: number,
  refuse: Refuse,
): Union {
  const members = bodies.map((body) => memberOf(body, setting.gap));
  let union: Union;
  try {
    union = uniteAll(members, setting, reach);
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    const sizes = bodies.map(({ shell }) => countOf(shell));
    refuse(sizes.indexOf(Math.max(...sizes)), error);
  }
  bodies.forEach((body, index) => {
    const [member, outcome] = [members[index], union.outcomes[index]];
    const isOpen = isTooOpen(member, outcome, union.shift);
    if (isOpen && body.side) {
      const where =
        setting.dimension === 2 ? 'the line ends at @' : 'the surface is open from @ to @';
      const message =
        `${where}, so it has no ${body.side}; close it, let it end on faces of the domain, or set ` +
        'wetted: both for a sheet with gas on each side';
      refuse(index, new Fault(message, ...rimOf(member.sheets)));
    }
    body.guesses.push(...guessesOf(body, member, outcome, isOpen));
  });
  return union;
}

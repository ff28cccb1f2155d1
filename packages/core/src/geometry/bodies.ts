/** The bodies of a case as one checked set of closed surfaces. */
import { CaseError, type CaseProblem } from '../case/error.ts';
import { namedSurfaces } from '../case/surfaces.ts';
import type { Body } from '../case/types.ts';
import type { assemble, Refuse } from './assembly.ts';
import { type BodyShell, createShell } from './body-shell.ts';
import { Piece } from './clip.ts';
import { Fault } from './fault.ts';
import { problemOf, warningsOf } from './messages.ts';
import { partFinder } from './named-parts.ts';
import { type BodyPatch, layPatches } from './patches.ts';
import { plainSolids } from './plain.ts';
import { isInGas } from './rays.ts';
import { CAVITY, HIDDEN } from './readings.ts';
import { roughShell } from './rough-shell.ts';
import { misfit, type Setting } from './setting.ts';
import { cornersOf, type Extent, extentOf, longestSide } from './shell.ts';
import { concatenate, indexSolids, type Owned, type Solids } from './solids.ts';
import { subdivide } from './subdivide.ts';
import type { Union } from './union/union.ts';

export interface Bodies {
  solids: Solids;
  /** Narrower elements are only the edges of skins. */
  hairline: number;
  /** What was repaired or guessed. */
  warnings: string[];
}

/** Whether each body has surface within a box. */
function findPresent(shell: Owned, bodyCount: number, interior: Extent): boolean[] {
  const isPresent = new Array<boolean>(bodyCount).fill(false);
  const piece = new Piece();
  shell.owner.forEach(
    (body, element) => (isPresent[body] ||= piece.clip(shell, element, interior)),
  );
  return isPresent;
}

/** Refuses a body that is not in the domain. One that others hide gets a remark. */
function checkWet(
  united: Owned,
  shells: BodyShell[],
  setting: Setting,
  interior: Extent,
  refuse: Refuse,
): void {
  const isWet = findPresent(united, shells.length, interior);
  shells.forEach(({ shell, guesses }, body) => {
    if (isWet[body]) return;
    const alone = concatenate(setting.dimension, [shell]);
    if (!findPresent(alone, 1, interior)[0]) {
      const what = isInGas(indexSolids(alone), interior.low) ? 'misses' : 'swallows';
      refuse(body, misfit(`${what} the domain`, extentOf(shell.points), setting));
    }
    guesses.push(HIDDEN);
  });
  if (shells.length === 0 || isWet.includes(true)) return;
  const message = 'the gas touches no part of it; check its position and units, and wetted';
  refuse(0, new Fault(message));
}

/** For a body's size, points this close to a patch's edge lie on it. Files hold few digits. */
const EDGE_PRECISION = 1e-6;

type United = Omit<Union, 'outcomes'>;

function patchesOf(
  bodies: Body[],
  shells: BodyShell[],
  setting: Setting,
  { shift, originOf }: United,
): BodyPatch[] {
  const finders: ReturnType<typeof partFinder>[] = [];
  return namedSurfaces({ bodies, boundaries: {} }).flatMap(({ body, patch, key }, surface) => {
    if (body === undefined || !patch) return [];
    const size = longestSide(extentOf(shells[body].shell.points));
    const tolerance = Math.max(EDGE_PRECISION * size, 4 * setting.gap) + shift;
    const found = { ...patch, body, surface, tolerance, isOnPart: () => true };
    if (patch.part === undefined) return found;
    try {
      finders[body] ??= partFinder(roughShell(bodies[body], setting), tolerance);
      const isUnder = finders[body](patch.part);
      return { ...found, isOnPart: (element: number) => isUnder(originOf(element)) };
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      throw new CaseError([{ key: [...key, 'part'], message: error.message }]);
    }
  });
}

/** For their size, parts of files that lie this close on one another are meant to touch. */
const FILM = 2e-6;

function reachOf(bodies: Body[], shells: BodyShell[], { domain, keepsFilms }: Setting): number {
  const sizes = shells.map(({ extent }, index) =>
    'file' in bodies[index] ? longestSide(extent) : 0,
  );
  return keepsFilms ? 0 : FILM * Math.min(Math.max(0, ...sizes), longestSide(domain));
}

/** In lattice units, the widest that the rim of a sheet can be between exact shapes. */
const HAIRLINE = 12;

/** The bodies as they have been read. Unless they are plain, finishing them takes `assemble`. */
export interface Draft {
  isPlain: boolean;
  finish: (assembler?: typeof assemble) => Bodies;
}

/**
 * @param interior The domain without its faces.
 * @throws A `CaseError` if a body cannot be read or repaired, or does not fit. So may `finish`.
 */
export function draftBodies(bodies: Body[], setting: Setting, interior: Extent): Draft {
  const { dimension } = setting;
  const shells: BodyShell[] = [];
  const problems: CaseProblem[] = [];
  for (const [index, body] of bodies.entries()) {
    try {
      shells.push(createShell(body, setting));
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      problems.push(problemOf(error, bodies, index, dimension));
    }
  }
  if (problems.length > 0) throw new CaseError(problems);

  const refuse: Refuse = (body, fault) => {
    throw new CaseError([problemOf(fault, bodies, body, dimension)]);
  };
  const reach = reachOf(bodies, shells, setting);
  const plain = plainSolids(shells, setting, reach);
  for (const body of new Set(plain?.hollow)) shells[body].guesses.push(CAVITY);
  const finish: Draft['finish'] = (assembler) => {
    const united: United = plain
      ? { shell: plain.solids, shift: 0, originOf: (element) => cornersOf(plain.solids, element) }
      : assembler!(shells, setting, reach, refuse);
    const { shell } = united;
    checkWet(shell, shells, setting, interior, refuse);
    const patched = layPatches(shell, patchesOf(bodies, shells, setting, united));
    const fine = subdivide(patched, setting.longest, setting.domain);
    return {
      solids:
        fine === plain?.solids
          ? plain.solids
          : indexSolids({ ...fine, isWalledIn: shell.isWalledIn }),
      hairline: plain ? 0 : HAIRLINE * setting.gap,
      warnings: bodies.flatMap((body, index) => warningsOf(body, shells[index], dimension)),
    };
  };
  return { isPlain: plain !== undefined, finish };
}

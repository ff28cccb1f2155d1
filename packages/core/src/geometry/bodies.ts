/** The bodies of a case as one checked set of closed surfaces. */
import { CaseError, type CaseProblem } from '../case/error.ts';
import type { Body, Vec3 } from '../case/types.ts';
import { quote } from '../case/words.ts';
import { createShell, misfit, type Setting } from './body-shell.ts';
import { Piece } from './clip.ts';
import { findContact } from './contact.ts';
import { Fault, formatPoint } from './fault.ts';
import { Groups } from './groups.ts';
import { unplace } from './placement.ts';
import { bodyAt, forEachOnWayOut } from './rays.ts';
import { type Extent, extentOf, flip, pointAt, type Shell } from './shell.ts';
import { describeFacing, gatherSolids, type Solids } from './solids.ts';

/** A file's author looks for a point in the file's coordinates, so both are given. */
function describePoint(point: Vec3, body: Body, dimension: number): string {
  const placed = formatPoint(point, dimension);
  const inFile = 'file' in body ? formatPoint(unplace(point, body), dimension) : placed;
  return inFile === placed ? placed : `${placed} [in the file ${inFile}]`;
}

function problemOf(fault: Fault, bodies: Body[], index: number, dimension: number): CaseProblem {
  const body = bodies[index];
  const places = fault.points.map((point) => describePoint(point, body, dimension));
  const message = fault.message.replace(/@/g, (mark) => places.shift() ?? mark);
  return 'file' in body
    ? { key: ['bodies', index, 'file'], message: `${body.file}: ${message}` }
    : { key: ['bodies', index], message };
}

type Refuse = (body: number, fault: Fault) => never;

function checkApart(solids: Solids, bodies: Body[], gap: number, refuse: Refuse): void {
  const contact = findContact(solids, gap);
  if (!contact) return;
  const [earlier, later] = contact.elements.map((e) => solids.owner[e]).sort((p, q) => p - q);
  const cure = 'or leave a gap between them';
  let message = `at @, the body overlaps or touches ${quote(bodies[earlier].name)}; give the two as one outline or STL solid, ${cure}`;
  if (earlier === later) {
    message =
      solids.dimension === 2
        ? 'the outline crosses or touches itself at @; list its points in order around the body'
        : `the surface crosses or touches itself at @; unite its parts into one solid, ${cure}`;
  }
  refuse(later, new Fault(message, contact.point));
}

/** Turns each surface that lies within its own body's material into a cavity's. */
function openCavities(solids: Solids, bodies: Body[], refuse: Refuse): Solids {
  const { dimension, owner, twins } = solids;
  const parts = new Groups(owner.length);
  for (let joint = 0; joint < twins.length; joint++) {
    parts.join(Math.floor(joint / dimension), Math.floor(twins[joint] / dimension));
  }
  const cavities = new Set<number>();
  for (let part = 0; part < owner.length; part++) {
    if (parts.find(part) !== part) continue;
    const point = pointAt(solids.points, solids.elements[dimension * part]);
    const around = new Set<number>();
    forEachOnWayOut(solids, point, (element) => {
      if (parts.find(element) !== part && !around.delete(owner[element]))
        around.add(owner[element]);
    });
    if (around.delete(owner[part])) cavities.add(part);
    for (const outer of around) {
      const message = `at @, the body lies inside ${quote(bodies[outer].name)}; move it or remove it`;
      refuse(owner[part], new Fault(message, point));
    }
  }
  if (cavities.size === 0) return solids;
  for (let element = 0; element < owner.length; element++) {
    if (cavities.has(parts.find(element))) flip(solids, element);
  }
  return { ...solids, ...describeFacing(solids) };
}

/** The first body that has no surface within a box. */
function findDry(solids: Solids, bodyCount: number, interior: Extent): number {
  const isWet = new Array<boolean>(bodyCount).fill(false);
  const piece = new Piece();
  solids.owner.forEach((body, element) => (isWet[body] ||= piece.clip(solids, element, interior)));
  return isWet.indexOf(false);
}

/**
 * @param interior The domain without its faces.
 * @throws A `CaseError` if a body cannot be read, is not closed, or does not fit.
 */
export function createSolids(bodies: Body[], setting: Setting, interior: Extent): Solids {
  const { dimension } = setting;
  const shells: Shell[] = [];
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
  const gathered = gatherSolids(dimension, shells);
  checkApart(gathered, bodies, setting.gap, refuse);
  const solids = openCavities(gathered, bodies, refuse);
  const dry = findDry(solids, bodies.length, interior);
  if (dry >= 0) {
    const what = bodyAt(solids, interior.low) === dry ? 'swallows' : 'misses';
    refuse(dry, misfit(`${what} the domain`, extentOf(shells[dry].points), setting));
  }
  return solids;
}

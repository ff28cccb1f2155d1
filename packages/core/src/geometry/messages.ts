/** Puts a body's faults and remarks into words, with its name and their places. */
import type { CaseProblem } from '../case/error.ts';
import { unplace } from '../case/placement.ts';
import type { Body, Vec3 } from '../case/types.ts';
import { quote } from '../case/words.ts';
import type { BodyShell } from './body-shell.ts';
import { type Fault, formatPoint, type Remark } from './fault.ts';

/** A file's author looks for a point in the file's coordinates, so both are given. */
function describePoint(point: Vec3, body: Body, dimension: number): string {
  const placed = formatPoint(point, dimension);
  const inFile = 'file' in body ? formatPoint(unplace(point, body), dimension) : placed;
  return inFile === placed ? placed : `${placed} [in the file ${inFile}]`;
}

function spellOut({ message, points }: Remark, body: Body, dimension: number): string {
  const places = points.map((point) => describePoint(point, body, dimension));
  return message.replace(/@/g, (mark) => places.shift() ?? mark);
}

export function problemOf(
  fault: Fault,
  bodies: Body[],
  index: number,
  dimension: number,
): CaseProblem {
  const body = bodies[index];
  const message = spellOut(fault, body, dimension);
  return 'file' in body
    ? { key: ['bodies', index, 'file'], message: `${body.file}: ${message}` }
    : { key: ['bodies', index], message };
}

const OF_A_BODY = 'Body ';

/** Such a warning holds from the start of a run. */
export const isAboutBody = (warning: string): boolean => warning.startsWith(OF_A_BODY);

export function warningsOf(
  body: Body,
  { repairs, guesses }: BodyShell,
  dimension: number,
): string[] {
  const spelt = (remarks: Remark[]): string[] =>
    remarks.map((one) => spellOut(one, body, dimension));
  const repaired = repairs.length > 0 ? [`repaired: ${spelt(repairs).join('; ')}`] : [];
  const file = 'file' in body ? ` (${body.file})` : '';
  return [...repaired, ...spelt(guesses)].map(
    (text) => `${OF_A_BODY}${quote(body.name)}${file}: ${text}.`,
  );
}

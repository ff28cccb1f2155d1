import type { Vec3 } from '../case/types.ts';
import { printPlain } from '../math/numbers.ts';
import type { Extent } from './shell.ts';

/** Something that the user is to know of one body. */
export interface Remark {
  message: string;
  /** Points in the domain's coordinates, which take the place of each `@` in the message. */
  points: readonly Vec3[];
}

export function remark(message: string, ...points: Vec3[]): Remark {
  return { message, points };
}

/** What is wrong with one body. Whoever knows which body it is turns it into a `CaseError`. */
export class Fault extends Error implements Remark {
  readonly points: readonly Vec3[];

  constructor(message: string, ...points: Vec3[]) {
    super(message);
    this.points = points;
  }
}

/** Six digits, with what is only rounding beside `scale` shown as 0. */
function formatNumber(value: number, scale: number): string {
  return String(Math.abs(value) < 1e-12 * scale ? 0 : Number(value.toPrecision(6)));
}

export function formatPoint(point: Vec3, dimension: number): string {
  const scale = Math.max(...point.map(Math.abs));
  const numbers = point.slice(0, dimension).map((value) => formatNumber(value, scale));
  return `(${numbers.join(', ')})`;
}

export function formatExtent({ low, high }: Extent, dimension: number): string {
  return `${formatPoint(low, dimension)} to ${formatPoint(high, dimension)} m`;
}

/** A length, an area or a volume, for a power of 1, 2 or 3. */
export function formatSize(value: number, power: number): string {
  return `${printPlain(value, 3)} m${['', '²', '³'][power - 1]}`;
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

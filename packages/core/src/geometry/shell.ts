import type { Vec3 } from '../case/types.ts';

/** A body's surface: segments in 2D, triangles in 3D. */
export interface Shell {
  dimension: 2 | 3;
  /** Three numbers a point; z is 0 in 2D. */
  points: Float64Array;
  /** `dimension` point numbers an element. */
  elements: Int32Array;
  /** Straight from a file that can name parts: those of each element. '' names none. */
  partNames?: () => string[][];
  /** Straight from a table of points: its last element, back to the first point, is only assumed. */
  isClosedByGuess?: boolean;
}

/** A box in metres. */
export interface Extent {
  low: Vec3;
  high: Vec3;
}

/** The most segments or triangles that a body's file may hold. */
export const MOST_ELEMENTS = 5_000_000;

export function pointAt(points: ArrayLike<number>, index: number): Vec3 {
  return [points[3 * index], points[3 * index + 1], points[3 * index + 2]];
}

export function cornersOf({ dimension, points, elements }: Shell, element: number): Vec3[] {
  const corners = elements.subarray(dimension * element, dimension * (element + 1));
  return Array.from(corners, (point) => pointAt(points, point));
}

export function middleOf({ dimension, points, elements }: Shell, element: number): Vec3 {
  const middle: Vec3 = [0, 0, 0];
  for (const point of elements.subarray(dimension * element, dimension * (element + 1))) {
    for (let a = 0; a < 3; a++) middle[a] += points[3 * point + a] / dimension;
  }
  return middle;
}

export function extentOf(points: Float64Array): Extent {
  const low: Vec3 = [Infinity, Infinity, Infinity];
  const high: Vec3 = [-Infinity, -Infinity, -Infinity];
  for (let i = 0; i < points.length; i += 3) {
    for (let a = 0; a < 3; a++) {
      low[a] = Math.min(low[a], points[i + a]);
      high[a] = Math.max(high[a], points[i + a]);
    }
  }
  return { low, high };
}

export function longestSide({ low, high }: Extent): number {
  return Math.max(high[0] - low[0], high[1] - low[1], high[2] - low[2]);
}

export function largestCoordinate({ low, high }: Extent): number {
  return Math.max(...[...low, ...high].map(Math.abs));
}

export function countUp(length: number): Int32Array {
  const numbers = new Int32Array(length);
  for (let i = 0; i < length; i++) numbers[i] = i;
  return numbers;
}

/** Joins the points in order, and the last to the first. */
export function outline(corners: readonly (readonly number[])[]): Shell {
  const count = corners.length;
  return {
    dimension: 2,
    points: Float64Array.from(corners.flatMap(([x, y]) => [x, y, 0])),
    elements: Int32Array.from({ length: 2 * count }, (_, i) => ((i + 1) >> 1) % count),
  };
}

/** Elements that each have points of their own. */
export function looseElements(dimension: 2 | 3, points: Float64Array): Shell {
  return { dimension, points, elements: countUp(points.length / 3) };
}

/** The shell with more points and elements. */
export function extend(shell: Shell, morePoints: number[], moreElements: number[]): Shell {
  const points = new Float64Array(shell.points.length + morePoints.length);
  const elements = new Int32Array(shell.elements.length + moreElements.length);
  points.set(shell.points);
  points.set(morePoints, shell.points.length);
  elements.set(shell.elements);
  elements.set(moreElements, shell.elements.length);
  return { dimension: shell.dimension, points, elements };
}

/** The elements that pass a test, with all the points. */
export function select(shell: Shell, isKept: (element: number) => boolean): Shell {
  const { dimension, points } = shell;
  const elements = shell.elements.filter((_, at) => isKept(Math.floor(at / dimension)));
  return { dimension, points, elements };
}

/** Turns an element to face the other way. */
export function flip({ dimension, elements }: Shell, element: number): void {
  const at = dimension * element;
  const first = elements[at];
  elements[at] = elements[at + 1];
  elements[at + 1] = first;
}

/**
 * Writes an element's normal, as long as the segment or twice the triangle's area. It points to
 * the right of a segment, and to where a triangle is seen anticlockwise.
 */
export function findNormal(shell: Shell, element: number, out: Vec3): void {
  const { dimension, points, elements } = shell;
  const p = 3 * elements[dimension * element];
  const q = 3 * elements[dimension * element + 1];
  const ux = points[q] - points[p];
  const uy = points[q + 1] - points[p + 1];
  const uz = points[q + 2] - points[p + 2];
  const r = dimension === 3 ? 3 * elements[3 * element + 2] : p;
  const vx = points[r] - points[p];
  const vy = points[r + 1] - points[p + 1];
  const vz = dimension === 3 ? points[r + 2] - points[p + 2] : 1;
  out[0] = uy * vz - uz * vy;
  out[1] = uz * vx - ux * vz;
  out[2] = ux * vy - uy * vx;
}

/** `Math.hypot` may differ between engines. */
export function norm(x: number, y: number, z: number): number {
  return Math.sqrt(x * x + y * y + z * z);
}

export function distance(points: ArrayLike<number>, p: number, q: number): number {
  return norm(
    points[3 * p] - points[3 * q],
    points[3 * p + 1] - points[3 * q + 1],
    points[3 * p + 2] - points[3 * q + 2],
  );
}

/** The vector from one point to another. */
export function between(points: ArrayLike<number>, p: number, q: number): Vec3 {
  return [
    points[3 * q] - points[3 * p],
    points[3 * q + 1] - points[3 * p + 1],
    points[3 * q + 2] - points[3 * p + 2],
  ];
}

export function countOf({ dimension, elements }: Shell): number {
  return elements.length / dimension;
}

const scratch: Vec3 = [0, 0, 0];

/** A triangle's area, or a segment's length. */
export function areaOf(shell: Shell, element: number): number {
  findNormal(shell, element, scratch);
  return norm(scratch[0], scratch[1], scratch[2]) / (shell.dimension - 1);
}

export function wholeArea(shell: Shell): number {
  let area = 0;
  for (let element = 0; element < countOf(shell); element++) area += areaOf(shell, element);
  return area;
}

/** The element's share of the volume behind a closed surface: the cone from an apex to it. */
export function coneVolume(shell: Shell, element: number, apex: Vec3): number {
  findNormal(shell, element, scratch);
  const at = 3 * shell.elements[shell.dimension * element];
  let volume = 0;
  for (let a = 0; a < 3; a++) volume += scratch[a] * (shell.points[at + a] - apex[a]);
  return volume / (shell.dimension === 2 ? 2 : 6);
}

/**
 * Points about which every question has an exact answer.
 *
 * The given points are shaken by a hair, and get random digits below a double's last. No four then
 * lie in a plane, so surfaces either cross or miss, and never merely touch. A point where they cross
 * is kept as the line and the element that make it. Doubles answer where their error allows, and
 * whole numbers of any length answer the rest.
 */
import type { Vec3 } from '../../case/types.ts';
import { scramble } from '../../math/scramble.ts';
import { extentOf, largestCoordinate, type Shell } from '../shell.ts';

/** A point (x, y, z) / w with w > 0; or a plane, whose product with a point is its height. */
type Quadruple = [bigint, bigint, bigint, bigint];

const MOST_REMEMBERED = 1 << 16;

const signOf = (value: bigint): number => (value > 0n ? 1 : value < 0n ? -1 : 0);

function heightOf(plane: Quadruple, point: Quadruple): bigint {
  return plane[0] * point[0] + plane[1] * point[1] + plane[2] * point[2] + plane[3] * point[3];
}

/** Through three points with w = 1. */
function planeThrough(p: Quadruple, q: Quadruple, r: Quadruple): Quadruple {
  const [x, y, z] = [0, 1, 2].map((axis) => {
    const [u, v] = [(axis + 1) % 3, (axis + 2) % 3];
    return (q[u] - p[u]) * (r[v] - p[v]) - (q[v] - p[v]) * (r[u] - p[u]);
  });
  return [x, y, z, -(x * p[0] + y * p[1] + z * p[2])];
}

function remember(known: Map<number, Quadruple>, key: number, value: Quadruple): Quadruple {
  if (known.size >= MOST_REMEMBERED) known.clear();
  known.set(key, value);
  return value;
}

export class ExactPoints {
  /** Three numbers a point, with room to spare. */
  rounded: Float64Array;
  count: number;
  /** No coordinate is as large as this power of two. */
  readonly bound: number;
  /** The most by which a rounded coordinate is off. */
  readonly error: number;
  private readonly unit: number;
  /** For each point after the given ones, the ends of its line and its element; or nothing. */
  private readonly recipes: (Vec3 | undefined)[] = [];
  private readonly knownPoints = new Map<number, Quadruple>();
  private readonly knownPlanes = new Map<number, Quadruple>();

  constructor(
    private readonly shell: Shell,
    hair: number,
  ) {
    this.rounded = shell.points.map((value, at) =>
      at % 3 < shell.dimension ? value + hair * (scramble(2 * at) / 2 ** 31 - 1) : 0,
    );
    this.count = shell.points.length / 3;
    const largest = largestCoordinate(extentOf(this.rounded));
    let bound = 2 ** -200;
    while (bound <= 1.01 * largest) bound *= 2;
    [this.bound, this.error, this.unit] = [bound, bound * 2 ** -53, bound * 2 ** -90];
  }

  get crossings(): number {
    return this.recipes.length;
  }

  /** A point like the given ones. */
  add(point: Vec3, recipe?: Vec3): number {
    if (3 * this.count === this.rounded.length) {
      const larger = new Float64Array(3 * (this.count + (this.count >> 2) + 16));
      larger.set(this.rounded);
      this.rounded = larger;
    }
    this.rounded.set(point, 3 * this.count);
    this.recipes.push(recipe);
    return this.count++;
  }

  /** The point at which the line through two points crosses an element's plane. */
  addCrossing(p: number, q: number, element: number): number {
    const exact = remember(this.knownPoints, this.count, this.crossing([p, q, element]));
    const round = (axis: number): number => Number(exact[axis] / exact[3]) * this.unit;
    return this.add([round(0), round(1), round(2)], [p, q, element]);
  }

  /** 1 in front of an element and -1 behind it. */
  side(element: number, point: number): number {
    return (
      this.roughSide(element, point) || signOf(heightOf(this.plane(element), this.exact(point)))
    );
  }

  /** 0 where doubles cannot tell. */
  roughSide(element: number, point: number): number {
    const { dimension, elements } = this.shell;
    const [p, q] = [elements[dimension * element], elements[dimension * element + 1]];
    if (dimension === 2) return this.roughTurn(q, p, point, 2);
    return this.roughTwist(p, q, elements[3 * element + 2], point);
  }

  /** The side of the triangle p, q, r on which s is. None may be a crossing. */
  twist(p: number, q: number, r: number, s: number): number {
    const rough = this.roughTwist(p, q, r, s);
    if (rough) return rough;
    return signOf(
      heightOf(planeThrough(this.exact(p), this.exact(q), this.exact(r)), this.exact(s)),
    );
  }

  /** 1 if three points run anticlockwise, seen from along an axis. */
  turn(p: number, q: number, r: number, axis: number): number {
    const rough = this.roughTurn(p, q, r, axis);
    if (rough) return rough;
    const [a, b, c] = [this.exact(p), this.exact(q), this.exact(r)];
    const [u, v] = [(axis + 1) % 3, (axis + 2) % 3];
    const minor = (m: Quadruple, n: Quadruple): bigint => m[u] * n[v] - m[v] * n[u];
    return signOf(a[3] * minor(b, c) + b[3] * minor(c, a) + c[3] * minor(a, b));
  }

  roughTurn(p: number, q: number, r: number, axis: number): number {
    const { rounded, error } = this;
    const [u, v] = [(axis + 1) % 3, (axis + 2) % 3];
    const ax = rounded[3 * q + u] - rounded[3 * p + u];
    const ay = rounded[3 * q + v] - rounded[3 * p + v];
    const bx = rounded[3 * r + u] - rounded[3 * p + u];
    const by = rounded[3 * r + v] - rounded[3 * p + v];
    const area = ax * by - ay * bx;
    const span = Math.abs(ax) + Math.abs(ay) + Math.abs(bx) + Math.abs(by);
    return Math.abs(area) > 8 * error * (span + 2 * error) ? Math.sign(area) : 0;
  }

  /** The sign of p's coordinate less q's. */
  compare(p: number, q: number, axis: number): number {
    const rough = this.rounded[3 * p + axis] - this.rounded[3 * q + axis];
    if (Math.abs(rough) > 4 * this.error) return Math.sign(rough);
    const [a, b] = [this.exact(p), this.exact(q)];
    return signOf(a[axis] * b[3] - b[axis] * a[3]);
  }

  /** Sorts points of the line from p to q in that direction. */
  sortAlong(points: number[], p: number, q: number): number[] {
    if (points.length < 2) return points;
    const spans = [0, 1, 2].map((a) => Math.abs(this.rounded[3 * q + a] - this.rounded[3 * p + a]));
    const axis = spans.indexOf(Math.max(...spans));
    const sense = this.compare(q, p, axis);
    return points.sort((one, other) => sense * this.compare(one, other, axis));
  }

  private roughTwist(p: number, q: number, r: number, s: number): number {
    const { rounded: at, error } = this;
    const [x, y, z] = [at[3 * p], at[3 * p + 1], at[3 * p + 2]];
    const [ax, ay, az] = [at[3 * q] - x, at[3 * q + 1] - y, at[3 * q + 2] - z];
    const [bx, by, bz] = [at[3 * r] - x, at[3 * r + 1] - y, at[3 * r + 2] - z];
    const [cx, cy, cz] = [at[3 * s] - x, at[3 * s + 1] - y, at[3 * s + 2] - z];
    const volume = (ay * bz - az * by) * cx + (az * bx - ax * bz) * cy + (ax * by - ay * bx) * cz;
    const a = Math.abs(ax) + Math.abs(ay) + Math.abs(az) + 6 * error;
    const b = Math.abs(bx) + Math.abs(by) + Math.abs(bz) + 6 * error;
    const c = Math.abs(cx) + Math.abs(cy) + Math.abs(cz) + 6 * error;
    return Math.abs(volume) > 16 * error * (a * b + b * c + c * a) ? Math.sign(volume) : 0;
  }

  private plane(element: number): Quadruple {
    const known = this.knownPlanes.get(element);
    if (known) return known;
    const { dimension, elements } = this.shell;
    const corner = (k: number): Quadruple => this.exact(elements[dimension * element + k]);
    const p = corner(0);
    const third: Quadruple = dimension === 2 ? [p[0], p[1], 1n, 1n] : corner(2);
    return remember(this.knownPlanes, element, planeThrough(p, corner(1), third));
  }

  private crossing([p, q, element]: Vec3): Quadruple {
    const [from, to, plane] = [this.exact(p), this.exact(q), this.plane(element)];
    const [start, end] = [heightOf(plane, from), heightOf(plane, to)];
    const point = from.map((value, a) => start * to[a] - end * value) as Quadruple;
    return point[3] < 0n ? (point.map((value) => -value) as Quadruple) : point;
  }

  private exact(point: number): Quadruple {
    const known = this.knownPoints.get(point);
    if (known) return known;
    const given = this.shell.points.length / 3;
    const recipe = point < given ? undefined : this.recipes[point - given];
    const whole = (at: number): bigint =>
      at % 3 < this.shell.dimension
        ? BigInt(Math.round(this.rounded[at] / this.unit)) + BigInt(scramble(2 * at + 1))
        : 0n;
    const exact: Quadruple = recipe
      ? this.crossing(recipe)
      : [whole(3 * point), whole(3 * point + 1), whole(3 * point + 2), 1n];
    return remember(this.knownPoints, point, exact);
  }
}

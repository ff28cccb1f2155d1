/**
 * Divides one triangle at points and along cuts. It keeps the pieces plump, by Delaunay's rule, where
 * that is plainly safe; all else is decided exactly.
 */
import { scramble } from '../../math/scramble.ts';
import type { ExactPoints } from './exact.ts';

/** Points go by their places in the list that it is given, whose first three are the corners. */
export class Triangulation {
  /** For each edge, the third corner of the triangle on its left. */
  private readonly apexes = new Map<number, number>();
  /** For each point, one to which an edge leads. */
  private readonly onward: number[];
  private readonly sense: number;
  private latest = 0;
  private steps = 0;

  /** @param axis One along which the triangle is not seen edge on. */
  constructor(
    private readonly points: ExactPoints,
    private readonly list: number[],
    private readonly axis: number,
  ) {
    this.onward = new Array<number>(list.length).fill(0);
    this.sense = points.turn(list[0], list[1], list[2], axis);
    this.add(0, 1, 2);
  }

  /** Three points for each triangle, which faces as the whole one did. */
  forEach(visit: (p: number, q: number, r: number) => void): void {
    const { list } = this;
    this.apexes.forEach((c, key) => {
      const [a, b] = [Math.floor(key / list.length), key % list.length];
      if (a < b && a < c) visit(list[a], list[b], list[c]);
    });
  }

  splitEdge(a: number, b: number, point: number): void {
    const [c, d] = [this.apex(a, b)!, this.apex(b, a)];
    this.apexes.delete(this.key(a, b));
    this.apexes.delete(this.key(b, a));
    this.surround(point, d === undefined ? [b, c, a] : [b, c, a, d, b]);
  }

  /** Walks from the latest point to the triangle that holds this one. */
  insert(point: number): void {
    let [a, b] = [this.latest, this.onward[this.latest]];
    for (;;) {
      const corners = [a, b, this.apex(a, b)!];
      const turns = corners.map((p, k) => this.turn(p, corners[(k + 1) % 3], point));
      // A walk that always took the same way out could go round in a circle.
      const out = scramble(this.steps++) % 2 ? turns.indexOf(-1) : turns.lastIndexOf(-1);
      if (out >= 0) {
        [a, b] = [corners[(out + 1) % 3], corners[out]];
        continue;
      }
      const on = turns.indexOf(0);
      if (on >= 0) return this.splitEdge(corners[on], corners[(on + 1) % 3], point);
      return this.surround(point, [...corners, a]);
    }
  }

  /** Flips the edges that cross the line between two points until it is an edge itself. */
  connect(from: number, to: number): void {
    if (this.apex(from, to) !== undefined || this.apex(to, from) !== undefined) return;
    // A corner may have very many edges.
    const queue = from < 3 ? this.edgesAcross(to, from) : this.edgesAcross(from, to);
    for (const [a, b] of queue) {
      const [c, d] = [this.apex(a, b)!, this.apex(b, a)!];
      if (this.turn(a, d, c) <= 0 || this.turn(d, b, c) <= 0) {
        queue.push([a, b]);
        continue;
      }
      this.flip(a, b, c, d);
      if (this.turn(from, to, c) * this.turn(from, to, d) < 0) queue.push([c, d]);
    }
  }

  private edgesAcross(from: number, to: number): number[][] {
    let right = this.onward[from];
    while (this.apex(right, from) !== undefined && this.apex(right, from) !== this.onward[from]) {
      right = this.apex(right, from)!;
    }
    let left = this.apex(from, right)!;
    while (this.turn(from, right, to) <= 0 || this.turn(from, left, to) >= 0) {
      [right, left] = [left, this.apex(from, left)!];
    }
    const edges: number[][] = [];
    for (;;) {
      edges.push([right, left]);
      const next = this.apex(left, right)!;
      if (next === to) return edges;
      if (this.turn(from, to, next) > 0) left = next;
      else right = next;
    }
  }

  /** Joins a new point to the path around it. */
  private surround(point: number, path: number[]): void {
    const edges = path.slice(1).map((b, k) => [path[k], b]);
    for (const [a, b] of edges) this.add(a, b, point);
    for (let edge = edges.pop(); edge; edge = edges.pop()) {
      const [a, b] = edge;
      const d = this.apex(b, a);
      if (d === undefined || !this.isInCircle(a, b, point, d)) continue;
      if (this.turn(a, d, point, true) <= 0 || this.turn(d, b, point, true) <= 0) continue;
      this.flip(a, b, point, d);
      edges.push([a, d], [d, b]);
    }
    this.latest = point;
  }

  private isInCircle(a: number, b: number, c: number, d: number): boolean {
    const { list, axis } = this;
    const { rounded } = this.points;
    const from = (point: number, k: number): number =>
      rounded[3 * list[point] + ((axis + k) % 3)] - rounded[3 * list[d] + ((axis + k) % 3)];
    const term = (p: number, q: number, r: number): number =>
      (from(p, 1) * from(p, 1) + from(p, 2) * from(p, 2)) *
      (from(q, 1) * from(r, 2) - from(q, 2) * from(r, 1));
    return this.sense * (term(a, b, c) + term(b, c, a) + term(c, a, b)) > 0;
  }

  private flip(a: number, b: number, c: number, d: number): void {
    this.apexes.delete(this.key(a, b));
    this.apexes.delete(this.key(b, a));
    this.add(a, d, c);
    this.add(d, b, c);
  }

  private add(a: number, b: number, c: number): void {
    this.apexes.set(this.key(a, b), c).set(this.key(b, c), a).set(this.key(c, a), b);
    [this.onward[a], this.onward[b], this.onward[c]] = [b, c, a];
  }

  private turn(a: number, b: number, c: number, isRough = false): number {
    const { points, list, axis } = this;
    if (a === c || b === c) return 0;
    const turn = isRough
      ? points.roughTurn(list[a], list[b], list[c], axis)
      : points.turn(list[a], list[b], list[c], axis);
    return this.sense * turn;
  }

  private apex(a: number, b: number): number | undefined {
    return this.apexes.get(this.key(a, b));
  }

  private key(a: number, b: number): number {
    return a * this.list.length + b;
  }
}

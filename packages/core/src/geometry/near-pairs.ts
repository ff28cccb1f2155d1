/**
 * Finds the pairs of elements that may meet, by parting them with planes. Boxes cannot part the long,
 * thin facets and the fans of CAD files, so a plane may also run along an edge.
 */
import type { Vec3 } from '../case/types.ts';
import { scramble } from '../math/scramble.ts';
import { cross, dot } from '../math/vectors.ts';
import {
  between,
  countUp,
  extentOf,
  findNormal,
  largestCoordinate,
  norm,
  pointAt,
  type Shell,
} from './shell.ts';

interface Plane {
  normal: Vec3;
  offset: number;
  /** A point that is further from it than this is clear of it. */
  margin: number;
  /** Points that lie in it. Elements that touch it only there can meet only in a point they share. */
  through: Vec3;
}

/** A stretch of the elements' order. */
type Span = [start: number, end: number];

const FEW_PAIRS = 160;
const SAMPLE = 12;
const MOST_TRIES = 48;
/** The share of the pairs that a plane must part for the search to end. Half is the most among one set. */
const GOOD_SHARE = 0.28;

const lengthOf = ([start, end]: Span): number => end - start;

class Search {
  private readonly order: Int32Array;
  /** Six numbers an element: its lower corner, then its upper one. */
  private readonly boxes: Float64Array;
  private readonly size: number;
  private draws = 0;

  constructor(
    private readonly shell: Shell,
    private readonly reach: number,
    private readonly visit: (one: number, other: number) => void,
  ) {
    const { dimension, points, elements } = shell;
    this.order = countUp(elements.length / dimension);
    this.size = largestCoordinate(extentOf(points));
    this.boxes = new Float64Array(6 * this.order.length);
    for (let element = 0, at = 0; at < elements.length; element++, at += dimension) {
      const [p, q, r] = [elements[at], elements[at + 1], elements[at + dimension - 1]];
      for (let a = 0; a < 3; a++) {
        const [u, v, w] = [points[3 * p + a], points[3 * q + a], points[3 * r + a]];
        this.boxes[6 * element + a] = Math.min(u, v, w) - reach / 2;
        this.boxes[6 * element + 3 + a] = Math.max(u, v, w) + reach / 2;
      }
    }
  }

  within(span: Span): void {
    const plane = this.choosePlane(span, span);
    if (!plane) return this.tryAll(span, span);
    const [below, astride, above] = this.part(span, (element) => this.sideOf(plane, element));
    for (const own of [below, astride, above]) this.within(own);
    this.across(astride, below);
    this.across(astride, above);
  }

  private across(wholeFirst: Span, wholeSecond: Span): void {
    const second = this.nearTo(wholeSecond, wholeFirst);
    const first = this.nearTo(wholeFirst, second);
    const plane = this.choosePlane(first, second);
    if (!plane) return this.tryAll(first, second);
    const sideOf = (element: number): number => this.sideOf(plane, element);
    const [ones, others] = [this.part(first, sideOf), this.part(second, sideOf)];
    for (const side of [0, 2]) {
      this.across(ones[side], others[side]);
      this.across(ones[side], others[1]);
    }
    this.across(ones[1], second);
  }

  private meets(element: number, boxes: Float64Array, at: number): boolean {
    for (let a = 0, own = 6 * element; a < 3; a++, own++) {
      if (this.boxes[own] > boxes[at + 3 + a] || this.boxes[own + 3] < boxes[at + a]) return false;
    }
    return true;
  }

  private tryAll(first: Span, second: Span): void {
    const { order, boxes } = this;
    for (let i = first[0]; i < first[1]; i++) {
      for (let j = first === second ? i + 1 : second[0]; j < second[1]; j++) {
        if (!this.meets(order[i], boxes, 6 * order[j])) continue;
        this.visit(Math.min(order[i], order[j]), Math.max(order[i], order[j]));
      }
    }
  }

  private readonly around = new Float64Array(6);

  /** Those of a span that meet the box round another. */
  private nearTo(span: Span, other: Span): Span {
    const { order, boxes, around } = this;
    around.fill(Infinity, 0, 3).fill(-Infinity, 3);
    for (let i = other[0]; i < other[1]; i++) {
      for (let a = 0, at = 6 * order[i]; a < 3; a++, at++) {
        if (boxes[at] < around[a]) around[a] = boxes[at];
        if (boxes[at + 3] > around[3 + a]) around[3 + a] = boxes[at + 3];
      }
    }
    return this.part(span, (element) => (this.meets(element, around, 0) ? -1 : 0))[0];
  }

  /** Sorts a span into the elements of side -1, 0 and 1. */
  private part([start, end]: Span, sideOf: (element: number) => number): Span[] {
    const { order } = this;
    let [low, high] = [start, end];
    for (let at = start; at < high;) {
      const element = order[at];
      const side = sideOf(element);
      const to = side < 0 ? low++ : side > 0 ? --high : at;
      order[at] = order[to];
      order[to] = element;
      if (side <= 0) at++;
    }
    return [
      [start, low],
      [low, high],
      [high, end],
    ];
  }

  private sideOf({ normal, offset, margin, through }: Plane, element: number): number {
    const { dimension, points, elements } = this.shell;
    let side = 0;
    for (let at = dimension * element; at < dimension * (element + 1); at++) {
      const p = elements[at];
      if (p === through[0] || p === through[1] || p === through[2]) continue;
      const height =
        normal[0] * points[3 * p] + normal[1] * points[3 * p + 1] + normal[2] * points[3 * p + 2];
      const own = height > offset + margin ? 1 : height < offset - margin ? -1 : 0;
      if (own === 0 || own === -side) return 0;
      side = own;
    }
    return side;
  }

  private draw(count: number): number {
    return scramble(this.draws++) % count;
  }

  private sampleOf(span: Span): number[] {
    const count = Math.min(SAMPLE, lengthOf(span));
    const sample: number[] = [];
    for (let k = 0; k < count; k++) {
      const place = (k * lengthOf(span) + this.draw(lengthOf(span))) / count;
      sample.push(this.order[span[0] + Math.floor(place)]);
    }
    return sample;
  }

  /** The plane that parts most pairs of a sample; nothing if trying every pair is as quick. */
  private choosePlane(first: Span, second: Span): Plane | undefined {
    const pairs = (lengthOf(first) * lengthOf(second)) / (first === second ? 2 : 1);
    if (pairs <= FEW_PAIRS) return undefined;
    const ones = this.sampleOf(first);
    const others = first === second ? ones : this.sampleOf(second);
    const both = ones === others ? ones : ones.concat(others);
    const tally = (plane: Plane, sample: number[]): Vec3 => {
      const counts: Vec3 = [0, 0, 0];
      for (const element of sample) counts[1 + this.sideOf(plane, element)]++;
      return counts;
    };
    let best: Plane | undefined;
    let most = 0;
    for (let tries = 0; tries < Math.min(MOST_TRIES, pairs / FEW_PAIRS); tries++) {
      const plane = tries < 2 ? this.acrossAxis(both, tries) : this.alongEdge(both);
      if (!plane) continue;
      const one = tally(plane, ones);
      const other = ones === others ? one : tally(plane, others);
      const parted = one[0] * other[2] + one[2] * other[0];
      if (parted > most) [best, most] = [plane, parted];
      if (most >= GOOD_SHARE * ones.length * others.length) break;
    }
    return best;
  }

  /** Through the sample's middle, across the axis on which it is widest, or next widest. */
  private acrossAxis(sample: number[], rank: number): Plane {
    const [mean, spread]: Vec3[] = [
      [0, 0, 0],
      [0, 0, 0],
    ];
    const middle = (element: number, a: number): number =>
      (this.boxes[6 * element + a] + this.boxes[6 * element + 3 + a]) / 2;
    for (let a = 0; a < 3; a++) {
      for (const element of sample) mean[a] += middle(element, a) / sample.length;
      for (const element of sample) spread[a] += Math.abs(middle(element, a) - mean[a]);
    }
    const axis = [0, 1, 2].sort((a, b) => spread[b] - spread[a])[rank];
    const normal: Vec3 = [0, 0, 0];
    normal[axis] = 1;
    return { normal, offset: mean[axis], margin: this.reach, through: [-1, -1, -1] };
  }

  /** Along an element's edge; and square to the element, along another's edge, or through its corner. */
  private alongEdge(sample: number[]): Plane | undefined {
    const { dimension, points, elements } = this.shell;
    const edgeOf = (element: number): number[] => {
      const k = this.draw(dimension);
      return [k, (k + 1) % dimension].map((corner) => elements[dimension * element + corner]);
    };
    const element = sample[this.draw(sample.length)];
    const [p, q] = edgeOf(element);
    const [r, s] = edgeOf(sample[this.draw(sample.length)]);
    const kind = dimension === 2 ? -1 : this.draw(3);
    const along: Vec3 = kind > 0 ? between(points, kind === 1 ? s : p, r) : [0, 0, 1];
    if (kind === 0) findNormal(this.shell, element, along);
    const edge = between(points, p, q);
    const square = cross(edge, along);
    const area = norm(...square);
    if (!(area > 0)) return undefined;
    const normal = square.map((value) => value / area) as Vec3;
    // Rounding tilts the plane, the more so the less the two directions span.
    const tilt = (this.size * (norm(...edge) + norm(...along))) / area;
    const margin =
      this.reach + 2 ** -48 * this.size * (1 + (kind > 0 ? tilt : this.size / norm(...edge)));
    const through: Vec3 = [p, q, kind === 2 ? r : -1];
    return { normal, offset: dot(normal, pointAt(points, p)), margin, through };
  }
}

/** Visits, once each, all pairs that come within reach and share no point, and some others. */
export function forEachNearPair(
  shell: Shell,
  reach: number,
  visit: (one: number, other: number) => void,
): void {
  new Search(shell, reach, visit).within([0, shell.elements.length / shell.dimension]);
}

import type { Vec3 } from '../case/types.ts';
import { type Extent, norm, type Shell } from './shell.ts';

/** A triangle gains at most one corner from each of six planes. */
const MOST_CORNERS = 12;

/** Shares of the corners in a point that no round number hits. */
const UNEVEN = [1, 1.41421356, 1.73205081, 1.23606798, 1.64575131, 1.31662479];

/**
 * The part of an element within a box: a convex polygon in coordinates that run from 0 to 1 across
 * the box. A segment counts as a strip from z = 0 to 1. Corners on a face of the box are exactly so.
 */
export class Piece {
  count = 0;
  corners = new Float64Array(3 * MOST_CORNERS);
  private spare = new Float64Array(3 * MOST_CORNERS);

  /** False if nothing of the element is in the box. */
  clip({ dimension, points, elements }: Shell, element: number, { low, high }: Extent): boolean {
    this.count = dimension === 2 ? 4 : 3;
    for (let k = 0; k < this.count; k++) {
      const point = elements[dimension * element + (dimension === 2 ? ((k + 1) >> 1) & 1 : k)];
      this.corners[3 * k + 2] = k >> 1;
      for (let a = 0; a < dimension; a++) {
        this.corners[3 * k + a] = (points[3 * point + a] - low[a]) / (high[a] - low[a]);
      }
    }
    for (let face = 0; face < 2 * dimension && this.count > 0; face++) this.trim(face);
    return this.count > 2;
  }

  private trim(face: number): void {
    const { corners, spare, count } = this;
    const axis = face >> 1;
    const plane = face & 1;
    const inward = 1 - 2 * plane;
    let isWhole = true;
    for (let k = 0; k < count; k++) isWhole &&= inward * (corners[3 * k + axis] - plane) >= 0;
    if (isWhole) return;
    let end = 0;
    for (let k = 0, p = 3 * (count - 1); k < count; p = 3 * k++) {
      const q = 3 * k;
      const from = inward * (corners[p + axis] - plane);
      const to = inward * (corners[q + axis] - plane);
      if (from < 0 !== to < 0) {
        const share = from / (from - to);
        for (let a = 0; a < 3; a++) {
          spare[end++] =
            a === axis ? plane : corners[p + a] + share * (corners[q + a] - corners[p + a]);
        }
      }
      if (to >= 0) for (let a = 0; a < 3; a++) spare[end++] = corners[q + a];
    }
    this.count = end / 3;
    this.corners = spare;
    this.spare = corners;
  }

  /** One component of the area vector of the triangle of corners 0, k and k + 1. */
  fanArea(k: number, axis: number): number {
    const c = this.corners;
    const u = (axis + 1) % 3;
    const v = (axis + 2) % 3;
    const cross =
      (c[3 * k + u] - c[u]) * (c[3 * k + 3 + v] - c[v]) -
      (c[3 * k + v] - c[v]) * (c[3 * k + 3 + u] - c[u]);
    return cross / 2;
  }

  /** In the box's coordinates. */
  area(): number {
    let area = 0;
    for (let k = 1; k + 1 < this.count; k++) {
      area += norm(this.fanArea(k, 0), this.fanArea(k, 1), this.fanArea(k, 2));
    }
    return area;
  }

  /** A bit for each face of the box that it reaches. */
  faces(dimension: number): number {
    let faces = 0;
    for (let k = 0; k < this.count; k++) {
      for (let a = 0; a < dimension; a++) {
        const value = this.corners[3 * k + a];
        if (value === 0 || value === 1) faces |= 1 << (2 * a + value);
      }
    }
    return faces;
  }

  /** A point well within the piece, in metres; or on its edge in a face of the box, if it has one. */
  innerPoint({ low, high }: Extent, face?: number): Vec3 | undefined {
    let [x, y, z, total] = [0, 0, 0, 0];
    for (let k = 0; k < this.count; k++) {
      if (face !== undefined && this.corners[3 * k + (face >> 1)] !== (face & 1)) continue;
      const share = UNEVEN[k % UNEVEN.length];
      x += share * this.corners[3 * k];
      y += share * this.corners[3 * k + 1];
      z += share * this.corners[3 * k + 2];
      total += share;
    }
    if (total === 0) return undefined;
    const metres = (sum: number, a: number): number => low[a] + (sum / total) * (high[a] - low[a]);
    return [metres(x, 0), metres(y, 1), metres(z, 2)];
  }
}

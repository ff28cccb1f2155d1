/** A body's surface as its file or its shape gives it, in its place in the domain. */
import { place } from '../case/placement.ts';
import type { Body, Vec3 } from '../case/types.ts';
import { readShell } from './readers/index.ts';
import type { Setting } from './setting.ts';
import { box, circle, cylinder, sphere } from './shapes.ts';
import { type Extent, extentOf, outline, type Shell } from './shell.ts';

export function roughShell(
  body: Body,
  { dimension, longest }: Pick<Setting, 'dimension' | 'longest'>,
): Shell {
  if ('file' in body || body.shape === 'box') {
    const shell = 'file' in body ? readShell(body, dimension) : box(body.min, body.max);
    place(shell.points, body);
    return shell;
  }
  if (body.shape === 'polygon') return outline(body.points);
  const edge = Math.min(...longest.slice(0, dimension));
  if (body.shape === 'cylinder') return cylinder(body.from, body.to, body.radius, edge);
  return (dimension === 2 ? circle : sphere)(body.center, body.radius, edge);
}

/** A box round a body and the elements of its file, at a small part of the cost of its shell. */
export function surveyBody(body: Body, dimension: 2 | 3): Extent & { elements: number } {
  if ('center' in body) {
    const corner = (side: number): Vec3 =>
      [0, 1, 2].map((a) => (a < dimension ? body.center[a] + side * body.radius : 0)) as Vec3;
    return { low: corner(-1), high: corner(1), elements: 0 };
  }
  const { points, elements } = roughShell(body, { dimension, longest: [1, 1, 1] });
  return { ...extentOf(points), elements: 'file' in body ? elements.length / dimension : 0 };
}

/**
 * Free-molecular loads on any closed surface, by following single molecules from a stream and
 * testing every triangle. It needs no grid, steps or inflow, so it shares none of the solver's.
 */
import type { Gas, State, Vec3 } from '@rarefy/core';
import type { Estimate } from '../check.ts';
import { theta } from './gas.ts';

export interface Target {
  triangles: Vec3[][];
  wall: { temperature: number; accommodation: number };
}

const dot = (a: Vec3, b: Vec3): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const times = (a: Vec3, k: number): Vec3 => [k * a[0], k * a[1], k * a[2]];
const plus = (a: Vec3, b: Vec3, k = 1): Vec3 => [a[0] + k * b[0], a[1] + k * b[1], a[2] + k * b[2]];
const unit = (a: Vec3): Vec3 => times(a, 1 / Math.sqrt(dot(a, a)));
const across = (a: Vec3, axis: Vec3): Vec3 => plus(a, axis, -dot(a, axis));

function cross(a: Vec3, b: Vec3): Vec3 {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

interface Facet {
  normal: Vec3;
  offset: number;
  /** A point of the plane is inside if its product with each `inward` is at least `least`. */
  edges: { inward: Vec3; least: number }[];
}

function facetOf(corners: Vec3[]): Facet {
  const sides = corners.map((corner, at) => plus(corners[(at + 1) % 3], corner, -1));
  const normal = unit(cross(sides[0], sides[1]));
  const edges = sides.map((side, at) => {
    const inward = cross(normal, side);
    return { inward, least: dot(inward, corners[at]) };
  });
  return { normal, offset: dot(normal, corners[0]), edges };
}

/** The normal faces the molecule. */
function firstHit(
  facets: Facet[],
  from: Vec3,
  heading: Vec3,
): { point: Vec3; normal: Vec3 } | undefined {
  let [nearest, hit]: [number, Facet?] = [Infinity];
  for (const facet of facets) {
    const distance = (facet.offset - dot(facet.normal, from)) / dot(facet.normal, heading);
    if (!(distance > 1e-9 && distance < nearest)) continue;
    const point = plus(from, heading, distance);
    if (facet.edges.every(({ inward, least }) => dot(inward, point) >= least))
      [nearest, hit] = [distance, facet];
  }
  return (
    hit && {
      point: plus(from, heading, nearest),
      normal: times(hit.normal, -Math.sign(dot(hit.normal, heading))),
    }
  );
}

/** The minimal standard generator of Park and Miller, with the multiplier 48271. */
class Dice {
  constructor(private state: number) {}

  uniform(): number {
    this.state = (this.state * 48271) % 2147483647;
    return this.state / 2147483647;
  }

  rayleigh(): number {
    return Math.sqrt(-2 * Math.log(this.uniform()));
  }

  gaussians(): Vec3 {
    const one = (): number => this.rayleigh() * Math.cos(2 * Math.PI * this.uniform());
    return [one(), one(), one()];
  }
}

export function testParticleLoads(
  gas: Gas,
  stream: State,
  { triangles, wall }: Target,
  molecules: number,
): { force: Estimate[]; heat: Estimate } {
  const facets = triangles.map(facetOf);
  const reach = triangles.flat().reduce((most, corner) => Math.max(most, Math.hypot(...corner)), 0);
  const [ofStream, ofWall] = [stream, wall].map(({ temperature }) =>
    Math.sqrt(theta(gas, temperature)),
  );
  const dice = new Dice(1);

  function leave(from: Vec3, velocity: Vec3): Vec3 {
    const hit = firstHit(facets, from, unit(velocity));
    if (!hit) return velocity;
    const { point, normal } = hit;
    if (dice.uniform() > wall.accommodation)
      return leave(point, plus(velocity, normal, -2 * dot(velocity, normal)));
    return leave(
      point,
      times(plus(across(dice.gaussians(), normal), normal, dice.rayleigh()), ofWall),
    );
  }

  const sums = [0, 1, 2, 3].map(() => ({ total: 0, squares: 0 }));
  for (let molecule = 0; molecule < molecules; molecule++) {
    // It crosses a disc that faces it and hides the body, at a rate that goes with its speed.
    const before = plus(stream.velocity, dice.gaussians(), ofStream);
    const heading = unit(before);
    const onDisc = times(
      unit(across(dice.gaussians(), heading)),
      reach * Math.sqrt(dice.uniform()),
    );
    const after = leave(plus(onDisc, heading, -2 * reach), before);
    const massFlow = stream.numberDensity * gas.mass * Math.hypot(...before) * Math.PI * reach ** 2;
    const given = [...plus(before, after, -1), (dot(before, before) - dot(after, after)) / 2];
    for (const [at, sum] of sums.entries()) {
      sum.total += massFlow * given[at];
      sum.squares += (massFlow * given[at]) ** 2;
    }
  }
  const loads = sums.map(({ total, squares }) => ({
    value: total / molecules,
    noise: Math.sqrt(squares - total ** 2 / molecules) / molecules,
  }));
  return { force: loads.slice(0, 3), heat: loads[3] };
}

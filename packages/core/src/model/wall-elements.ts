/**
 * Walls whose temperature or velocity differs between their elements. An element takes the values
 * at its centroid and in the middle of the step, and only the part of a velocity that lies along it.
 */
import { Boundary } from '@rarefy/kernels/layout';
import type { Formula } from '../case/formula.ts';
import type { Case, Wall } from '../case/types.ts';
import { isPlausible, temperatureField, velocityField } from '../case/wall-state.ts';
import { type PlacedWall, placedWalls } from '../case/walls.ts';
import { BOLTZMANN } from '../gas/constants.ts';
import type { Surface } from '../mesh/types.ts';

/** A wall with its wetted elements. It survives structured cloning. */
export interface WallElements extends Pick<PlacedWall, 'wall' | 'key'> {
  elements: Int32Array;
  /** Three numbers for each. */
  places: Float64Array;
  normals: Float64Array;
}

/** The walls that `isWanted` picks. */
export function wallElements(
  spec: Case,
  { owner, area, centroid, normal }: Surface,
  isWanted: (wall: Wall) => unknown,
): WallElements[] {
  const wanted = placedWalls(spec).filter(({ wall }) => isWanted(wall));
  return wanted.map(({ wall, key, surface: own }) => {
    const elements = owner.map((_, at) => at).filter((at) => owner[at] === own && area[at] > 0);
    const gather = (vectors: Float64Array): Float64Array =>
      new Float64Array(3 * elements.length).map(
        (_, at) => vectors[3 * elements[Math.floor(at / 3)] + (at % 3)],
      );
    return { wall, key, elements, places: gather(centroid), normals: gather(normal) };
  });
}

export function isShaped({ formulas, spin, velocity = [0, 0, 0] }: Wall): boolean {
  return Boolean(formulas ?? spin) || velocity.some((speed) => speed !== 0);
}

export function radiates({ emissivity }: Wall): boolean {
  return emissivity !== undefined;
}

/** The time at which walls are taken in a step, of which the first is 1. */
export function middleOf(step: number, timeStep: number): number {
  return (step - 0.5) * timeStep;
}

/** Evaluates a wall on its elements. A row is a place in `elements`. */
export class WallField {
  /** What `slide` has found. */
  readonly velocity = new Float64Array(3);
  private readonly event = new Float64Array(4);
  private readonly temperatureAt: Formula;
  private readonly components: Formula[];

  constructor(readonly on: WallElements) {
    this.temperatureAt = temperatureField(on.wall);
    this.components = velocityField(on.wall);
  }

  temperature(row: number, time: number): number {
    return this.temperatureAt(this.eventAt(row, time));
  }

  /** Finds the velocity along the element, and returns the speed across it that was left out. */
  slide(row: number, time: number): number {
    const { velocity, components } = this;
    const { normals } = this.on;
    const event = this.eventAt(row, time);
    let across = 0;
    for (let axis = 0; axis < 3; axis++) {
      velocity[axis] = components[axis](event);
      across += velocity[axis] * normals[3 * row + axis];
    }
    for (let axis = 0; axis < 3; axis++) velocity[axis] -= across * normals[3 * row + axis];
    return across;
  }

  /** Into the `Boundary` records, for a gas of this molecular mass. False at an impossible one. */
  writeTemperatures(records: Float64Array, time: number, mass: number): boolean {
    return this.on.elements.every((element, row) => {
      const temperature = this.temperature(row, time);
      records[element * Boundary.Size + Boundary.Theta] = (BOLTZMANN * temperature) / mass;
      return isPlausible(temperature);
    });
  }

  /** False at one that is not finite. */
  writeVelocities(records: Float64Array, time: number): boolean {
    return this.on.elements.every((element, row) => {
      const across = this.slide(row, time);
      records.set(this.velocity, element * Boundary.Size + Boundary.Velocity);
      return Number.isFinite(across);
    });
  }

  private eventAt(row: number, time: number): Float64Array {
    const { event } = this;
    for (let axis = 0; axis < 3; axis++) event[axis] = this.on.places[3 * row + axis];
    event[3] = time;
    return event;
  }
}

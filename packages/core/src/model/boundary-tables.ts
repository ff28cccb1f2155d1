/** The kernels' records of walls and faces. */
import { Boundary, BoundaryKind, Plane, WallModel } from '@rarefy/kernels/layout';
import { FACES } from '../case/axes.ts';
import { suppliedState } from '../case/openings.ts';
import { namedSurfaces } from '../case/surfaces.ts';
import type { Boundary as Condition, Case } from '../case/types.ts';
import { accommodations, isMirror, scatters } from '../case/walls.ts';
import { BOLTZMANN } from '../gas/constants.ts';
import type { Grid } from '../mesh/grid.ts';
import type { Surface } from '../mesh/types.ts';
import { inletFluxes } from './inlets.ts';
import { isShaped, middleOf, wallElements, WallField } from './wall-elements.ts';

const KINDS: Record<Condition['type'], BoundaryKind> = {
  wall: BoundaryKind.Wall,
  symmetry: BoundaryKind.Symmetry,
  periodic: BoundaryKind.Periodic,
  vacuum: BoundaryKind.Vacuum,
  inflow: BoundaryKind.Inflow,
  reservoir: BoundaryKind.Inflow,
  pressure: BoundaryKind.Pressure,
  massFlow: BoundaryKind.MassFlow,
};

/** The condition on each of `Surface.names`. */
export function conditions(spec: Case): Condition[] {
  return namedSurfaces(spec).map(({ condition }) => condition);
}

/** Whether the gas meets nothing but mirrors and periodic faces. */
export function isIsolated(spec: Case): boolean {
  if (spec.acceleration) return false;
  return conditions(spec).every((condition) =>
    condition.type === 'wall'
      ? isMirror(condition)
      : condition.type === 'symmetry' || condition.type === 'periodic',
  );
}

/** A face with patches counts as a wall, since those go by their elements. */
export function faceKinds({ boundaries }: Case): BoundaryKind[] {
  return FACES.map((name) => {
    const { type = 'symmetry', patches = [] } = boundaries[name] ?? {};
    return KINDS[patches.length > 0 ? 'wall' : type];
  });
}

function boundaryRecord(condition: Condition, { gas, initial }: Case): Float64Array {
  const record = new Float64Array(Boundary.Size);
  record[Boundary.Kind] = KINDS[condition.type];
  const supplied = suppliedState(condition);
  const state = condition.type === 'wall' ? condition : supplied;
  if (!state) return record;
  record[Boundary.Theta] = (BOLTZMANN * state.temperature) / gas.mass;
  record.set((condition.type === 'pressure' ? initial : state).velocity, Boundary.Velocity);
  if (supplied) record[Boundary.NumberDensity] = supplied.numberDensity;
  if (condition.type === 'wall') {
    const { normal, tangential, internal } = accommodations(condition);
    const isCll = condition.model === 'cll' && scatters(condition);
    record[Boundary.Model] = isCll ? WallModel.Cll : WallModel.Maxwell;
    record[Boundary.Accommodation] = normal;
    record[Boundary.TangentialAccommodation] = tangential;
    record[Boundary.InternalAccommodation] = internal;
  }
  return record;
}

/** A `Boundary` record for each element. */
export function boundaryRecords(spec: Case, surface: Surface): Float64Array {
  const ofOwner = conditions(spec).map((condition) => boundaryRecord(condition, spec));
  inletFluxes(spec, surface).forEach((inlet, at) => {
    if (inlet) ofOwner[at][Boundary.NumberDensity] = inlet.rarefiedDensity;
  });
  const records = new Float64Array(surface.elementCount * Boundary.Size);
  surface.owner.forEach((own, element) => records.set(ofOwner[own], element * Boundary.Size));
  for (const wall of wallElements(spec, surface, isShaped)) {
    const field = new WallField(wall);
    field.writeTemperatures(records, middleOf(1, spec.time.step), spec.gas.mass);
    field.writeVelocities(records, middleOf(1, spec.time.step));
  }
  return records;
}

/** For each element of a body its own plane, then those through its ends or edges, facing in. */
export function planeRecords({ dimension }: Grid, surface: Surface): Float64Array {
  const { bodyElementCount, cornerStart, corners, normal } = surface;
  const records = new Float64Array(bodyElementCount * (1 + dimension) * Plane.Size);
  let at = 0;

  function add(x: number, y: number, z: number, through: number): void {
    // Where surfaces cross, rounding can leave a piece without area. Nothing meets a plane of zeros.
    const scale = 1 / (Math.sqrt(x * x + y * y + z * z) || 1);
    records[at + Plane.Normal] = x * scale;
    records[at + Plane.Normal + 1] = y * scale;
    records[at + Plane.Normal + 2] = z * scale;
    records[at + Plane.Offset] =
      (x * corners[through] + y * corners[through + 1] + z * corners[through + 2]) * scale;
    at += Plane.Size;
  }

  for (let element = 0; element < bodyElementCount; element++) {
    const nx = normal[3 * element];
    const ny = normal[3 * element + 1];
    const nz = normal[3 * element + 2];
    const first = 3 * cornerStart[element];
    add(nx, ny, nz, first);
    for (let corner = 0; corner < dimension; corner++) {
      const from = first + 3 * corner;
      const to = first + 3 * ((corner + 1) % dimension);
      const x = corners[to] - corners[from];
      const y = corners[to + 1] - corners[from + 1];
      const z = corners[to + 2] - corners[from + 2];
      if (dimension === 2) add(x, y, 0, from);
      else add(ny * z - nz * y, nz * x - nx * z, nx * y - ny * x, from);
    }
  }
  return records;
}

/** A body's loads, made dimensionless with the stream that meets it. */
import { FACES } from '../case/axes.ts';
import type { Case, State } from '../case/types.ts';
import type { Results } from '../results/types.ts';
import { dot } from './plot/projection.ts';

export interface Coefficients {
  name: string;
  /** The surface that faces the stream, projected along it. */
  frontalArea: number;
  drag: number;
  /** In 2D positive to the left of the stream; in 3D the size of the force across it. */
  lift: number;
  /** The heat over ½ρu³A. */
  heat: number;
  /** Standard errors, were those of the force's components independent. */
  errors?: Record<'drag' | 'lift' | 'heat', number>;
}

/** The state of the first inflow that moves. */
function freeStream({ boundaries }: Case): State | undefined {
  return Object.values(boundaries)
    .filter((boundary) => boundary.type === 'inflow')
    .find(({ velocity }) => Math.hypot(...velocity) > 0);
}

export function forceCoefficients({ loads, summary }: Results): Coefficients[] {
  const { gas, bodies, boundaries, domain } = summary.case;
  const stream = freeStream(summary.case);
  if (!stream) return [];
  const speed = Math.hypot(...stream.velocity);
  const along = stream.velocity.map((component) => component / speed);
  const dynamicPressure = 0.5 * gas.mass * stream.numberDensity * speed ** 2;

  const frontalAreas = new Map<string, number>();
  for (const [element, name] of loads.surface.entries()) {
    const facing = -dot([loads.nx[element], loads.ny[element], loads.nz[element]], along);
    const shadow = loads.area[element] * Math.max(0, facing);
    frontalAreas.set(name, (frontalAreas.get(name) ?? 0) + shadow);
  }
  const mirrored = (axis: number): boolean =>
    FACES.slice(2 * axis, 2 * axis + 2).some((face) => boundaries[face]?.type === 'symmetry');

  return bodies.flatMap(({ name }) => {
    const frontalArea = frontalAreas.get(name) ?? 0;
    if (frontalArea === 0) return [];
    const { force, heat, force_se, heat_se = 0 } = summary.surfaces[name];
    const scale = dynamicPressure * frontalArea;
    const drag = dot(force, along);
    // A body's mirror image cancels its force towards the mirror.
    const across = force.map((total, axis) => (mirrored(axis) ? 0 : total - drag * along[axis]));
    const lift = domain.z ? Math.hypot(...across) : along[0] * across[1] - along[1] * across[0];
    const liftDirection = domain.z ? across.map((part) => part / lift) : [along[1], along[0], 0];
    const errorAlong = (direction: number[]): number =>
      Math.hypot(...direction.map((share, axis) => share * (force_se?.[axis] ?? 0))) / scale;
    return {
      name,
      frontalArea,
      drag: drag / scale,
      lift: lift / scale,
      heat: heat / scale / speed,
      ...(force_se && {
        errors: {
          drag: errorAlong(along),
          lift: lift === 0 ? 0 : errorAlong(liftDirection),
          heat: heat_se / scale / speed,
        },
      }),
    };
  });
}

/** From tallies to the loads on walls and the flow through openings. */
import { Tally, TALLY_RESOLUTION } from '@rarefy/kernels/layout';
import type { Case } from '../case/types.ts';
import { perAxis } from '../mesh/grid.ts';
import type { Surface } from '../mesh/types.ts';
import { conditions } from './boundary-tables.ts';
import { LOAD_NAMES, type Loads, type Summary, type SurfaceTotal } from './results.ts';
import type { Scales } from './setup.ts';

const OPEN_TYPES = ['inflow', 'pressure', 'vacuum'];

export class LoadMeter {
  /** The elements of walls that the gas wets, surface by surface. */
  readonly wallElements: number[];
  /** Places in `Surface.names`. */
  private readonly walls: number[];
  private readonly openings: number[];
  private readonly areas: Float64Array;

  constructor(
    private readonly spec: Case,
    private readonly surface: Surface,
    private readonly scales: Scales,
  ) {
    const types = conditions(spec).map(({ type }) => type);
    const { owner, area } = surface;
    this.walls = [...types.keys()].filter((index) => types[index] === 'wall');
    this.openings = [...types.keys()].filter((index) => OPEN_TYPES.includes(types[index]));
    this.wallElements = [...area.keys()]
      .filter((element) => area[element] > 0 && types[owner[element]] === 'wall')
      .sort((a, b) => owner[a] - owner[b]);
    this.areas = new Float64Array(types.length);
    area.forEach((own, element) => (this.areas[owner[element]] += own));
  }

  /** From a `Tally` for each element, over this many steps. */
  loads(tallies: Float64Array, steps: number): Loads {
    const { wallElements, surface } = this;
    const columns = LOAD_NAMES.map((name) => [name, new Float64Array(wallElements.length)]);
    const names = wallElements.map((element) => surface.names[surface.owner[element]]);
    const loads = { surface: names, ...Object.fromEntries(columns) } as Loads;
    wallElements.forEach((element, row) => {
      const area = surface.area[element];
      const normal = perAxis((axis) => surface.normal[3 * element + axis]);
      const { force, heat, molecules } = this.rates(tallies, element, steps);
      const pressure = -(force[0] * normal[0] + force[1] * normal[1] + force[2] * normal[2]) / area;
      const shear = perAxis((axis) => force[axis] / area + pressure * normal[axis]);
      [loads.x[row], loads.y[row], loads.z[row]] = surface.centroid.subarray(3 * element);
      [loads.nx[row], loads.ny[row], loads.nz[row]] = normal;
      [loads.shearX[row], loads.shearY[row], loads.shearZ[row]] = shear;
      loads.area[row] = area;
      loads.pressure[row] = pressure + 0;
      loads.heatFlux[row] = heat / area;
      loads.incidentFlux[row] = molecules / area;
    });
    return loads;
  }

  /** From a `Tally` for each surface. Round a body of revolution, only the axial force is left. */
  totals(tallies: Float64Array, steps: number): Record<string, SurfaceTotal> {
    return this.byName(this.walls, (index) => this.total(tallies, index, steps));
  }

  /** From a `Tally` for each element. */
  summarise(elementTallies: Float64Array, steps: number): Pick<Summary, 'surfaces' | 'openings'> {
    const { areas, surface } = this;
    const tallies = new Float64Array(areas.length * Tally.Size);
    elementTallies.forEach((value, at) => {
      tallies[surface.owner[Math.floor(at / Tally.Size)] * Tally.Size + (at % Tally.Size)] += value;
    });
    return {
      surfaces: this.byName(this.walls, (index) => ({
        area: areas[index],
        ...this.total(tallies, index, steps),
      })),
      openings: this.byName(this.openings, (index) => ({
        area: areas[index],
        massFlow: 0 - this.spec.gas.mass * this.rates(tallies, index, steps).molecules,
      })),
    };
  }

  private byName<T>(indices: number[], describe: (index: number) => T): Record<string, T> {
    return Object.fromEntries(indices.map((index) => [this.surface.names[index], describe(index)]));
  }

  private total(tallies: Float64Array, index: number, steps: number): SurfaceTotal {
    const { force, heat } = this.rates(tallies, index, steps);
    return { force: this.spec.domain.axisymmetric ? [force[0], 0, 0] : force, heat };
  }

  private rates(
    tallies: Float64Array,
    index: number,
    steps: number,
  ): SurfaceTotal & { molecules: number } {
    const { weight, tallySpeed } = this.scales;
    const at = index * Tally.Size;
    const perSecond = steps > 0 ? weight / (TALLY_RESOLUTION * steps * this.spec.time.step) : 0;
    const toForce = perSecond * this.spec.gas.mass * tallySpeed;
    return {
      molecules: perSecond * tallies[at + Tally.Particles],
      force: perAxis((axis) => toForce * tallies[at + Tally.Momentum + axis]),
      heat: toForce * tallySpeed * tallies[at + Tally.Energy],
    };
  }
}

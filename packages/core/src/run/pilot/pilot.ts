/**
 * A short run with a few thousand particles, which tells how much gas the domain will hold. It runs
 * on the caller's thread, and clones or thins its particles as the gas comes and goes.
 */
import { Tally, TALLY_RESOLUTION, Total } from '@rarefy/kernels/layout';
import { gasStates, speedOf, wallsOf } from '../../case/conditions.ts';
import { suppliedState, supplies } from '../../case/openings.ts';
import { allConditions } from '../../case/surfaces.ts';
import type { Case } from '../../case/types.ts';
import { hasInlet } from '../../case/vessel.ts';
import { hasPump } from '../../case/walls.ts';
import { thermalSpeed } from '../../gas/properties.ts';
import { hasSimd } from '../../kernel/load.ts';
import { total } from '../../math/arrays.ts';
import { createGrid, type Grid } from '../../mesh/grid.ts';
import { createMesher } from '../../mesh/mesher.ts';
import type { Mesh } from '../../mesh/types.ts';
import {
  countsOf,
  initialMoments,
  initialStarts,
  roundCounts,
  type StateAt,
} from '../../model/initial-moments.ts';
import { injectionOfStep } from '../../model/injection.ts';
import { weightAtRadius } from '../../model/mesh-tables.ts';
import { fastestSpeed } from '../../model/setup.ts';
import { spawnInline } from '../../parallel/worker-pool.ts';
import { Flow } from '../flow.ts';
import { coarseCase, matchDensities, type Start } from './coarse.ts';
import { Forecast } from './forecast.ts';
import { type Bounds, Outlook, type Sample } from './outlook.ts';

const PARTICLES = { perCell: 60, least: 1000, most: 4000 };
/** Their number is brought back once it has strayed by this factor. */
const STRAY = 1.5;
/** In a step, the sources admit and draw at most these multiples of that number. */
const MOST_ADMITTED = 0.25;
const MOST_DRAWN = 4;

const STEPS_A_ROUND = 4;
/** The run looks whether it has settled after the first of these, and whenever they have doubled. */
const ROUNDS = { first: 16, most: 256 };
/** A domain counts as drained at this share of its start. */
const DRAINED = 1e-9;

/** The densest gas is that of the highest total pressure, at the lowest temperature. */
function boundsOf(spec: Case, mesh: Mesh): Bounds {
  const outside = supplies(spec);
  const temperatures = [...gasStates(spec), ...wallsOf(spec)].map(({ temperature }) => temperature);
  const stopped = outside.map(({ numberDensity, temperature, velocity, ...state }) => {
    const ratio = speedOf(velocity) / thermalSpeed(spec.gas, temperature, state);
    return (numberDensity * temperature * (1 + ratio * ratio)) / Math.min(...temperatures);
  });
  const hasVacuum = allConditions(spec).some(({ type }) => type === 'vacuum');
  const isDrained = hasVacuum || hasPump(spec);
  const thinnest = Math.min(
    ...allConditions(spec).map((one) => suppliedState(one)?.numberDensity || Infinity),
  );
  const volume = total(mesh.volume);
  return {
    empty: isDrained || thinnest === Infinity ? 0 : volume * thinnest,
    full: hasInlet(spec) ? Infinity : volume * Math.max(0, ...stopped),
  };
}

/** Around an axis the real mesh has other rows, so the same gas makes another number of particles. */
async function particlesOn(real: Grid, { pool, mesh: { grid }, size }: Flow): Promise<number> {
  if (!grid.axisymmetric) return size.particles;
  const [{ position }] = await pool.ask('particles');
  return position[1].reduce((sum, lattice) => {
    const radius = grid.min[1] + (lattice + 0.5) * grid.unit[1];
    return sum + weightAtRadius(grid, radius) / weightAtRadius(real, radius);
  }, 0);
}

interface Plan {
  real: Start;
  /** The particles to keep to, and the lightest that they may be. */
  particles: number;
  lightest: number;
}

async function follow(flow: Flow, { real, particles, lightest }: Plan): Promise<Forecast> {
  const { spec, pool, meter } = flow;
  let { weight } = flow.scales;
  const start = { time: 0, content: total(countsOf(real.moments, 1)) };
  const samples: Sample[] = [];
  let lost = meter.openings.map(() => 0);
  for (let round = 1, look = ROUNDS.first; ; round++) {
    await flow.advance(STEPS_A_ROUND, false);
    await flow.radiation.afterStepping(round * STEPS_A_ROUND, Infinity, weight);
    const [{ totals, tallies, particles: count }] = await pool.ask('entry');
    const left = (opening: number): number => tallies[opening * Tally.Size + Tally.Particles];
    lost = meter.openings.map((one, at) => lost[at] + (weight * left(one)) / TALLY_RESOLUTION);
    const content = weight * (await particlesOn(real.mesh.grid, flow));
    const time = round * STEPS_A_ROUND * spec.time.step;
    const molecules = weight * totals[Total.Mass];
    // What is neither here nor has left through an opening has been pumped.
    const pumped = meter.pumps.length > 0 ? [-molecules - total(lost)] : [];
    samples.push({ time, content, molecules, lost: [...lost, ...pumped] });

    if (round === look) {
      const outlook = new Outlook(samples, count, boundsOf(spec, flow.mesh));
      if (outlook.isSettled || round === ROUNDS.most)
        return new Forecast([start, ...samples], outlook);
      look *= 2;
    }
    const fitting = Math.max(lightest, (weight * count) / particles);
    if (fitting > STRAY * weight || STRAY * fitting < weight) {
      await pool.ask('resample', weight / fitting, fitting);
      weight = fitting;
    }
  }
}

/** @param real The case's base mesh and its start. */
export async function runPilot(spec: Case, stateAt: StateAt, real: Start): Promise<Forecast> {
  const coarse = coarseCase(spec);
  const mesher = await createMesher(createGrid(coarse.domain), coarse);
  const mesh = mesher.baseMesh();
  const moments = initialMoments(coarse, mesh, stateAt);
  matchDensities({ mesh, moments }, real);

  const { perCell, least, most } = PARTICLES;
  const particles = Math.max(least, Math.min(most, perCell * mesh.cellCount));
  const atStart = total(countsOf(moments, 1));
  const { admitted, drawn } = injectionOfStep(coarse, mesher.surface, mesh);
  const lightest =
    Math.max(admitted / MOST_ADMITTED, drawn / MOST_DRAWN, DRAINED * atStart) / particles;
  if (lightest === 0) return Forecast.constant(total(countsOf(real.moments, 1)));
  const weight = Math.max(lightest, atStart / particles);
  roundCounts(moments, weight);

  const scales = { weight, tallySpeed: fastestSpeed(spec) };
  const initial = { mesher, mesh, scales, counts: countsOf(moments, 1) };
  const kernel = hasSimd() ? 'wasm' : 'js';
  return Flow.open(
    coarse,
    initial,
    { kernel, spawn: spawnInline, memory: Infinity },
    async (flow) => {
      await flow.pool.ask('seed', flow.assignment(), moments, initialStarts(coarse, mesh, stateAt));
      const forecast = await follow(flow, { real, particles, lightest });
      await flow.pool.close();
      return forecast;
    },
  );
}

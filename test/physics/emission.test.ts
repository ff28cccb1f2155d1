/**
 * What a wall emits during one step, into gas with a known stress and heat flux.
 *
 * The trapezoidal rule asks for f̃ = f_wall + (Δt/2 − t) Ω at the time t into the step. With Grad's
 * form of Ω, and L = (t − Δt/2) p/μ, the emitted velocities c (in units of √θ) have the means
 *
 *     ⟨c_t⟩ = L (σ_nt / p) √(π/2)        ⟨c²⟩ = 4 + 2 L Pr (q_n / p√θ) √(π/2)
 *
 * A mirror turns the sign of that term, so a wall of accommodation α must add 2 − α times as much.
 */
import { describe, test } from 'vitest';
import { ARGON, PRANDTL, viscosity } from '../validation/theory/gas.ts';
import { KERNELS, variantsFor } from './quick.ts';
// prettier-ignore
import {
  agrees, AXES, box, eachVelocity, expectAll, Fit, PRESSURE, SPEED, start, STATE, stepFor,
} from './sharp.ts';

const STEP = stepFor(3);

/** Too wide for a particle to meet both walls in one step. */
const GAP = 6 * SPEED * STEP;

const MEAN_NORMAL_SPEED = Math.sqrt(Math.PI / 2);

/** Of the terms' size. They reach a third of √θ, and the theory is of first order. */
const SECOND_ORDER = 0.04;

/** `stress` and `flux` are those of the start, over p and p √θ. `share` is of the terms above. */
const USUAL = { across: 0, steps: 1, stress: 0.1, flux: 0.2, share: 1, solver: {}, wall: {} };

const WALLS = Object.entries({
  'by default': {},
  'in a later step, where the particles carry f̃': { steps: 2, stress: 0.2, flux: 0.3 },
  'across z': { across: 2 },
  'with usp': { solver: { method: 'usp' } },
  'at half accommodation': { wall: { accommodation: 0.5 }, stress: 0.03, flux: 0.07, share: 1.5 },
  'but not if it is plain': { solver: { walls: 'plain' }, share: 0 },
});

describe.each(KERNELS)('%s kernels', (kernel) => {
  test.each(variantsFor(kernel, WALLS, [0]))(
    'a wall emits the collision term of the trapezoidal rule %s',
    async (_, changed) => {
      const { across, steps, stress, flux, share, solver, wall } = { ...USUAL, ...changed };
      const [normal, pair] = across === 0 ? (['x', 'xy'] as const) : (['z', 'yz'] as const);
      const axes = AXES.slice(0, across + 1);
      const face = { type: 'wall', temperature: STATE.temperature, ...wall };
      const simulation = await start(
        {
          ...box(
            axes.map(() => GAP),
            axes.map(() => 1),
            axes.map((name) => (name === normal ? face : 'periodic')),
          ),
          solver,
          particles: { count: kernel === 'js' ? 200_000 : 600_000 },
          time: { step: STEP, steps },
        },
        {
          kernel,
          initial: () => ({
            ...STATE,
            stress: { [pair]: stress * PRESSURE },
            heatFlux: AXES.map((name) => (name === normal ? flux * PRESSURE * SPEED : 0)),
          }),
        },
      );
      await simulation.step(steps - 1);
      const gas = await simulation.fields();
      await simulation.step();
      const particles = await simulation.particles();

      const overViscosity = MEAN_NORMAL_SPEED / viscosity(ARGON, gas.T[0]);
      const ofStress = gas[`p${pair}`][0] * overViscosity;
      const ofFlux = (2 * PRANDTL * gas[`q${normal}`][0] * overViscosity) / SPEED;
      const [positions, speeds] = [particles[normal], particles[`u${normal}`]];
      const [shear, heat, energy] = [new Fit(), new Fit(), new Fit()];
      eachVelocity(particles, (x, y, z, i) => {
        const flown = (speeds[i] > 0 ? positions[i] : positions[i] - GAP) / speeds[i];
        if (flown > STEP) return;
        const lateness = Math.sign(speeds[i]) * (STEP / 2 - flown);
        const square = x * x + y * y + z * z;
        shear.add(y, lateness * ofStress);
        heat.add(square - 4, lateness * ofFlux);
        energy.add(square);
      });
      await expectAll(
        agrees('share of the term in σ', shear, share, SECOND_ORDER * share),
        agrees('share of the term in q', heat, share, SECOND_ORDER * share),
        agrees('⟨c²⟩ over the step', energy, 4),
      );
    },
  );
});

/** A redrawn particle takes the velocity and temperature at its own place in its cell. */
import { describe, test } from 'vitest';
import { KERNELS, variantsFor } from './quick.ts';
// prettier-ignore
import {
  agrees, box, eachVelocity, expectAll, Fit, SPEED, start, STATE, stepFor,
} from './sharp.ts';

/** Long enough for every particle to be redrawn. */
const STEP = stepFor(2);

/** The slopes add up to 5 % to a cell's variance, which conservation then scales away. */
const SCALED_AWAY = 0.05;

const SOLVERS = [
  ['by default', {}, 1],
  ['with rejection sampling', { sampling: 'rejection' }, 1],
  ['with stochastic interpolation', { sampling: 'rejection', interpolation: 'stochastic' }, 1],
  ['but not without interpolation', { interpolation: 'none' }, 0],
] as const;

describe.each(KERNELS)('%s kernels', (kernel) => {
  test.each(variantsFor(kernel, SOLVERS, [0, 2]))(
    'the particles of a cell follow linear fields %s',
    async (_, solver, share) => {
      // The cells are oblong, and so wide that no particle moves far in them.
      const widths = [1, 2, 3].map((ratio) => 1e3 * ratio * SPEED * STEP);
      const wall = { type: 'wall', temperature: STATE.temperature };
      // From one cell to the next: uy along x, θ along y and ux along z.
      const [ofUy, ofTheta, ofUx] = [0.5, 0.4, -0.5];
      const simulation = await start(
        {
          ...box(
            widths.map((width) => 3 * width),
            [3, 3, 3],
            [wall, wall, wall],
          ),
          solver,
          particles: { count: kernel === 'js' ? 60_000 : 200_000 },
          time: { step: STEP, steps: 1 },
        },
        {
          kernel,
          initial: (position) => {
            const [x, y, z] = position.map((at, axis) => at / widths[axis] - 1.5);
            const temperature = STATE.temperature * (1 + ofTheta * y);
            return { ...STATE, temperature, velocity: [ofUx * z * SPEED, ofUy * x * SPEED, 0] };
          },
        },
      );
      await simulation.run();
      const particles = await simulation.particles();
      const [alongX, alongY, alongZ] = [new Fit(), new Fit(), new Fit()];
      eachVelocity(particles, (u, v, w, i) => {
        const x = particles.x[i] / widths[0] - 1.5;
        const y = particles.y[i] / widths[1] - 1.5;
        const z = particles.z[i] / widths[2] - 1.5;
        const [cellX, cellY, cellZ] = [Math.round(x), Math.round(y), Math.round(z)];
        const [cx, cy] = [u - ofUx * cellZ, v - ofUy * cellX];
        alongX.add(cy, ofUy * (x - cellX));
        alongY.add((cx * cx + cy * cy + w * w) / 3 - 1 - ofTheta * cellY, ofTheta * (y - cellY));
        alongZ.add(cx, ofUx * (z - cellZ));
      });
      await expectAll(
        agrees('share of ∂uy/∂x', alongX, share, SCALED_AWAY),
        agrees('share of ∂θ/∂y', alongY, share, SCALED_AWAY),
        agrees('share of ∂ux/∂z', alongZ, share, SCALED_AWAY),
      );
    },
  );
});

// A stream carries a shear wave a quarter of its length in each step, so a moving average lags far
// behind it. Flights are traced back to where the particles were redrawn.
test.each([
  ['the instant', {}, () => 1],
  ['a tenth of the run, if it is averaged', { averageFrom: 0 }, (step) => Math.min(1, 10 / step)],
])('by default, slopes are those of %s', async (_, averaging, newShare) => {
  const [cells, width, steps] = [8, 30 * SPEED * STEP, 30];
  const length = cells * width;
  const waves = [{ field: 'uy', amplitude: 0.7 * SPEED, axis: 'x', wavelength: length }];
  const simulation = await start({
    ...box([length], [cells]),
    initial: { ...STATE, velocity: [(2 * width) / STEP, 0, 0], waves },
    particles: { count: 30_000 },
    time: { step: STEP, steps, ...averaging },
  });
  const share = new Fit();
  let means = new Float64Array(cells);
  for (let step = 0; step < steps; step++) {
    const { uy } = await simulation.fields({ instant: true });
    means = means.map((mean, cell) => mean + newShare(step) * (uy[cell] / SPEED - mean));
    await simulation.step();
    if (step < 20) continue;
    const particles = await simulation.particles();
    eachVelocity(particles, (u, v, _w, i) => {
      const place = ((particles.x[i] - u * SPEED * STEP + length) / width) % cells;
      const cell = Math.floor(place);
      const slope = (means[(cell + 1) % cells] - means[(cell + cells - 1) % cells]) / 2;
      share.add(v - uy[cell] / SPEED, slope * (place - cell - 0.5));
    });
  }
  await expectAll(agrees('share of the slope', share, 1, SCALED_AWAY));
});

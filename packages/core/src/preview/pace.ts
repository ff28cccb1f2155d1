/** How fast this machine steps a case, from a small box of its gas. */
import { AXES, FACES } from '../case/axes.ts';
import { cellSizes } from '../case/conditions.ts';
import { defaultStep } from '../case/defaults.ts';
import type { Case } from '../case/types.ts';
import { referenceState } from '../results/regime.ts';
import { createSimulation } from '../run/create.ts';

const PARTICLES = 40_000;
/** The first rounds run code that the engine has not optimised yet. The fastest counts. */
const ROUNDS = 8;
const STEPS = 4;

/** Seconds for a particle's step on one thread, without walls, openings or a full cache. */
export async function measurePace(spec: Case, particlesPerCell: number): Promise<number> {
  const sizes = cellSizes(spec.domain);
  const perCell = Math.max(1, Math.min(PARTICLES / 8, particlesPerCell));
  const side = Math.ceil((PARTICLES / perCell) ** (1 / sizes.length));
  const ranges = sizes.map((size, axis) => [AXES[axis], [0, side * size]]);
  const faces = FACES.slice(0, 2 * sizes.length).map((face) => [face, { type: 'periodic' }]);
  const box: Case = {
    ...spec,
    domain: {
      ...(Object.fromEntries(ranges) as Pick<Case['domain'], 'x'>),
      cells: sizes.map(() => side),
      axisymmetric: false,
    },
    initial: { ...referenceState(spec), regions: [], waves: [] },
    boundaries: Object.fromEntries(faces) as Case['boundaries'],
    bodies: [],
    particles: { perCell },
  };
  // A step that is far too long could make even this small box slow.
  const step = Math.min(spec.time.step, 10 * defaultStep(box, spec.solver.method, box.particles));
  const simulation = await createSimulation({ ...box, time: { step, steps: 1e6 } });
  let best = Infinity;
  for (let round = 0; round < ROUNDS; round++) {
    const before = simulation.progress;
    await simulation.step(STEPS);
    const { seconds, particleSteps } = simulation.progress;
    best = Math.min(best, (seconds - before.seconds) / (particleSteps - before.particleSteps));
  }
  await simulation.dispose();
  return best;
}

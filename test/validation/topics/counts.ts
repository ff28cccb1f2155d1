/** The particles that a run ends with, against those that `check` promises. */
import { parseCase } from '@rarefy/core';
import { previewRun } from '../../../packages/core/src/preview/preview.ts';
import { between, type Check, exactly, shown } from '../check.ts';
import { COUNT_CASES } from '../count-cases.ts';
import { simulate } from '../run.ts';
import { type Setup, type Topic, trialsOf } from '../trial.ts';

/** The run is made with a weight that leaves about so many, and its count is scaled back. */
const PARTICLES = 3000;

async function promised(setup: Setup, written: object): Promise<Check[]> {
  const { expectedParticles, case: chosen } = await previewRun(parseCase(written), Infinity);
  const heavier = Math.max(1, expectedParticles / PARTICLES);
  const [[key, given]] = Object.entries(chosen.particles);
  const particles = {
    ...chosen.particles,
    [key]: key === 'weight' ? Number(given) * heavier : Number(given) / heavier,
  };
  const reached = await simulate(parseCase({ ...chosen, particles }), setup, async (simulation) => {
    await simulation.run();
    return simulation.progress.particles;
  });
  const value = (heavier * reached) / expectedParticles;
  return [
    shown("check's count", exactly(expectedParticles)),
    between("the run's over check's", { value, noise: value / Math.sqrt(reached) }, 0.5, 2),
  ];
}

export const counts: Topic = trialsOf('particles at the end', COUNT_CASES, promised);

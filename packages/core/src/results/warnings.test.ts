import { expect, test } from 'vitest';
import { parseCase } from '../case/parse.ts';
import { createSimulation } from '../run/create.ts';

test.each([
  ['dense gas at rest', 100, [0, 0, 0], true],
  ['dense gas that slides past them', 100, [0, 150, 0], true],
  ['a dense stream', 100, [150, 0, 0], false],
  ['thin gas at rest', 1, [0, 0, 0], false],
])('few particles in %s between openings', async (_, pressure, velocity, warns) => {
  const simulation = await createSimulation(
    parseCase({
      gas: 'argon',
      domain: { x: [0, 0.1], cells: [10] },
      initial: { pressure, temperature: 300, velocity },
      boundaries: { xMin: 'inflow', xMax: 'inflow' },
      particles: { perCell: 100 },
      time: { step: 1.6e-5, steps: 2000, averageFrom: 0 },
    }),
  );
  await simulation.run();
  expect((await simulation.summary()).warnings.join().includes('so few particles')).toBe(warns);
});

import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { workspace } from './command.ts';

const inRepository = (path: string): string =>
  fileURLToPath(new URL(`../../${path}`, import.meta.url));
const CASE = inRepository('packages/core/examples/couette-rarefied.yaml');
const TABLE = inRepository('test/reference/couette-rarefied-esbgk.csv');
const SMALL = ['--set', 'particles.perCell=200', '--set', 'time.end=0.5'];

test('a study writes its errors, orders and plots, and keeps them from the next', async () => {
  const { rarefy, read } = workspace();
  const study = [
    'converge',
    CASE,
    '--steps',
    '8e-4,400us',
    '--methods',
    'cn',
    'spbgk',
    '--reference',
    TABLE,
    ...SMALL,
  ];
  const { status, stdout, stderr } = await rarefy(...study);
  expect(status, stderr).toBe(0);
  expect(stdout).toMatch(/spbgk:esbgk +4e-4 +\d/);

  const folder = 'results/couette-rarefied-convergence';
  const [cn, spbgk] = JSON.parse(read(`${folder}/convergence.json`)).methods;
  // At 4e-4 s, cn is about 15 K from the table and spbgk about 90 K; the noise is about 7 K.
  expect(cn.points[1].error).toBeLessThan(40);
  expect(spbgk.points[1].error).toBeGreaterThan(60);
  expect(spbgk.points[1].noiseFloor).toBeLessThan(40);
  expect(spbgk.points[1].cpuSeconds).toBeGreaterThan(0);
  expect(read(`${folder}/convergence.csv`)).toContain(
    `spbgk:esbgk,0.0004,${spbgk.points[1].error},`,
  );
  expect(read(`${folder}/error-against-step.svg`)).toContain(
    `spbgk:esbgk, order ${spbgk.fit.order.toFixed(1)}`,
  );
  expect(read(`${folder}/error-against-cost.svg`)).toContain('CPU time (s)');
  expect(read(`${folder}/convergence.html`)).toContain('L2 error of T (K)');

  expect(await rarefy(...study, '--out', folder)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--force'),
  });
});

test.each([
  [['--steps', '1e-4'], 'needs two steps or more'],
  [['--steps', '2e-4,1e-4', '--methods', 'cn,usp:esbgk'], 'cannot be paired'],
  [['--steps', '1e-4', '--reference', 'lost.csv'], 'lost.csv: cannot read the reference'],
  [['--steps', '2e-4,1e-4', '--seeds', '1', '--set', 'time.averageFrom=null'], '--seeds must be 2'],
])('%j is refused before anything runs', async (options, message) => {
  const { rarefy, path } = workspace();
  expect(await rarefy('converge', CASE, ...options)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
  expect(existsSync(path('results'))).toBe(false);
});

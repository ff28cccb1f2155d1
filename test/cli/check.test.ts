import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { workspace } from './command.ts';

const CASE = `name: "Plate \\e[2J\\u202e"
gas: argon
domain: { x: [0, 1], cells: [20] }
initial: { numberDensity: 1.37e19, temperature: 273 }
boundaries:
  xMin: { type: wall, temperature: 273, velocity: [0, 500, 0] }
  xMax: { type: wall, temperature: 273 }
time: { end: 1, averageFrom: auto }
`;

async function check(...options: string[]) {
  const { rarefy, write, path } = workspace();
  write('case.yaml', CASE);
  const outcome = await rarefy('check', 'case.yaml', ...options);
  expect(readdirSync(path('.'))).toEqual(['case.yaml']);
  return outcome;
}

test('--json gives the numbers of the flow', async () => {
  const preview = JSON.parse((await check('--json', '--set', 'time.step=1e-4')).stdout);
  // λ = 1/(√2 π d² n), the speed of sound is 307.8 m/s, and τ = μ/(p Pr) with μ = 2.16e-5 Pa s.
  expect(preview.knudsen).toBeCloseTo(0.1002, 3);
  expect(preview.mach).toBeCloseTo(1.624, 2);
  expect(preview.dtOverTau).toBeCloseTo(0.159, 2);
  expect(preview).toMatchObject({ steps: 10_000, cells: 20, particles: 20_000, advice: [] });
  expect(preview.estimatedSeconds).toBeGreaterThan(0);
  expect(preview.case.name).toBe('Plate \x1b[2J\u202e');
});

test('advises against settings that spoil the answer, and keeps names as text', async () => {
  const set = ['time.step=2e-3', 'solver.method=dsmc', 'particles.perCell=2', 'time.averageFrom=0'];
  const changes = [...set, 'solver.model=bgk'].flatMap((change) => ['--set', change]);
  const { status, stdout, stderr } = await check(...changes);
  expect(stderr).toMatch(/^Warning: solver.model has no effect.*\n$/);
  expect(stdout).toMatch(/^Plate \\u001b\[2J\\u202e: the case is valid/);
  expect(stdout.match(/^Advice: \w+ \w+/gm)).toEqual([
    'Advice: A particle',
    'Advice: A step',
    'Advice: A cell',
    'Advice: Averaging starts',
  ]);
  expect(status).toBe(0);
});

test('refuses what would not fit, and says what would', async () => {
  const { status, stderr } = await check('--set', 'particles.count=1e8', '--max-memory', '1GB');
  expect(stderr).toMatch(/particles.count: makes 1e\+8 particles.* 1 GB of memory can hold \d/);
  expect(status).toBe(2);
});

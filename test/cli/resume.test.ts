import { existsSync, readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { type Workspace, workspace } from './command.ts';

const CASE = `gas: argon
domain: { x: [0, 1], y: [0, 1], cells: [6, 6], refine: { levels: 1, minParticles: 8 } }
initial: { numberDensity: 1e19, temperature: 273, velocity: [600, 0, 0] }
boundaries: { xMin: inflow, xMax: vacuum, yMin: symmetry, yMax: inflow }
bodies: [{ shape: circle, center: [0.6, 0], radius: 0.2, wall: { temperature: 300 } }]
particles: { perCell: 20 }
time: { step: 1e-4, steps: 1e9, averageFrom: auto }
`;

const RUN = ['run', 'case.yaml', '--out', 'out'];

/** Its report has no maps, and is drawn much faster. */
const LINE = `gas: argon
domain: { x: [0, 1], cells: [6] }
initial: { numberDensity: 1e19, temperature: 273 }
boundaries: { xMin: inflow, xMax: vacuum }
time: { steps: 1e9 }
`;

function withCase(text = CASE): Workspace {
  const space = workspace();
  space.write('case.yaml', text);
  return space;
}

const savedStep = (stderr: string): number =>
  Number(/Step ([\d,]+) is saved/.exec(stderr)?.[1].replaceAll(',', ''));

test('signals leave a checkpoint, from which other threads reach the same files', async () => {
  const { start, rarefy, path, read } = withCase();
  const frames = ['--set', 'output.every=5 ms'];
  let step = 0;
  for (const [signal, status, threads] of [
    ['SIGINT', 130, '2'],
    ['SIGTERM', 143, '1'],
  ] as const) {
    const { child, outcome } = start(...RUN, ...frames, '--resume', '--threads', threads);
    await new Promise((resolve) => {
      child.stderr!.on('data', (text: string) => text.includes('particles') && resolve(text));
    });
    child.kill(signal);
    const { stderr, ...rest } = await outcome;
    expect(rest.status).toBe(status);
    expect(savedStep(stderr)).toBeGreaterThanOrEqual(step);
    expect(readdirSync(path('out'))).toEqual(['checkpoints']);
    step = savedStep(stderr);
  }

  const end = [...frames, '--set', `time.steps=${step + 120}`];
  const outcomes = await Promise.all([
    rarefy(...RUN, ...end, '--resume', '--threads', '3'),
    rarefy('run', 'case.yaml', '--out', 'whole', ...end),
  ]);
  expect(outcomes).toMatchObject([{ status: 0 }, { status: 0 }]);
  for (const name of ['fields.csv', 'surface.csv', 'fields.pvd', 'snapshots/fields-00000000.vtu']) {
    expect(read(`out/${name}`)).toBe(read(`whole/${name}`));
  }
});

test('checkpoints come on a schedule, and keep another run out of the folder', async () => {
  const { start, rarefy, path } = withCase();
  const { child, outcome } = start(...RUN, '--set', 'output.checkpointEvery=10 ms');
  const hasTwo = (): boolean => existsSync(path('out/checkpoints/previous.ckpt'));
  await expect.poll(hasTwo, { timeout: 100_000 }).toBe(true);
  const second = await rarefy(...RUN, '--resume');
  expect(second).toMatchObject({ status: 2, stderr: expect.stringContaining('is in use') });
  child.kill('SIGKILL');
  await outcome;

  const changed = await rarefy(...RUN, '--resume', '--set', 'initial.temperature=280');
  expect(changed.stderr).toContain('initial.temperature: is 280, but the checkpoint was made');
  expect(changed.status).toBe(2);
});

test('--max-time ends with a checkpoint and the results so far', async () => {
  const { rarefy, read } = withCase(LINE);
  const { status, stderr } = await rarefy('run', 'case.yaml', '--max-time', '1ms');
  const summary = JSON.parse(read('results/case/summary.json'));
  expect(summary).toMatchObject({ finished: false, steps: savedStep(stderr) });
  expect(status).toBe(0);

  const resumed = await rarefy(
    'run',
    'case.yaml',
    '--max-time',
    '0:00:01',
    '--resume',
    '--set',
    `time.steps=${summary.steps + 1}`,
  );
  expect(resumed.stderr).toContain(`resumed at step ${summary.steps.toLocaleString('en-US')}`);
});

test('particles that outgrow the memory stop the run with a checkpoint', async () => {
  const { rarefy, path } = withCase();
  const flood = ['--set', 'boundaries.xMin.numberDensity=2e21', '--set', 'domain.refine=null'];
  const { status, stderr } = await rarefy(...RUN, ...flood, '--max-memory', '63MB');
  expect(stderr).toMatch(/The particles have grown to .*\nStep \d+ is saved/);
  expect(readdirSync(path('out/checkpoints'))).toEqual(['latest.ckpt']);
  expect(status).toBe(1);
});

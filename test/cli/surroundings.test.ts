import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { HANG_UP, shell, workspace } from './command.ts';

const CASE = `gas: argon
domain: { x: [0, 1], cells: [6] }
initial: { numberDensity: 1e19, temperature: 273 }
boundaries: { xMin: inflow, xMax: vacuum }
particles: { perCell: 50 }
time: { step: 1e-4, steps: 4 }
`;
const RUN = ['run', 'case.yaml', '--out', 'out'];
const STUDY = ['converge', 'case.yaml', '--out', 'out', '--steps', '1e-4,2e-4', '--seeds', '2'];
const ENDLESS = ['--set', 'time.steps=1e9'];

const isLinux = process.platform === 'linux';
const hasPython = spawnSync('python3', ['-c', 'import pty']).status === 0;

function withCase() {
  const space = workspace();
  space.write('case.yaml', CASE);
  return space;
}

test.skipIf(!hasPython)('a terminal that closes leaves a checkpoint', async () => {
  const { under, path } = withCase();
  const { status } = await under(HANG_UP, ...RUN, ...ENDLESS, '--threads', '2').outcome;
  expect(readdirSync(path('out/checkpoints'))).toEqual(['latest.ckpt']);
  expect(status).toBe(129);
});

describe.skipIf(!isLinux)('what cannot be printed', () => {
  test('does not stop a run: a full disk, and a closed pipe', async () => {
    const { under, path } = withCase();
    const { child, outcome } = under(shell('exec "$@" >/dev/full'), ...RUN);
    child.stderr!.destroy();
    expect((await outcome).status).toBe(0);
    expect(existsSync(path('out/report.html'))).toBe(true);
  });

  test('does not stop a study: a closed descriptor, and a full disk', async () => {
    const { under, path } = withCase();
    expect((await under(shell('exec "$@" >&- 2>/dev/full'), ...STUDY).outcome).status).toBe(0);
    expect(existsSync(path('out/convergence.html'))).toBe(true);
  });

  test('fails a command that only prints', async () => {
    const { status, stderr } = await workspace().under(shell('"$@" >/dev/full'), 'schema').outcome;
    expect(stderr).toMatch(/^rarefy: standard output cannot be written .*\n$/);
    expect(status).toBe(1);
  });
});

test.each([
  [
    'surface.csv',
    [...RUN, '--set', 'bodies=[{ file: out/surface.csv, wall: { temperature: 9 } }]'],
  ],
  ['convergence.csv', [...STUDY, '--reference', 'out/convergence.csv']],
  ['summary.json', ['run', 'out/summary.json', '--out', 'out']],
])('--force keeps an input named %s', async (name, command) => {
  const { rarefy, write, read, path } = workspace();
  const plane = CASE.replace('cells: [6]', 'y: [0, 1], cells: [2, 2]').replace(
    'vacuum',
    'vacuum, yMin: vacuum, yMax: vacuum',
  );
  const content = name.endsWith('json') ? plane : 'x,y,T\n0.2,0.2,1\n0.8,0.2,1\n0.5,0.8,1';
  mkdirSync(path('out'));
  write('case.yaml', plane);
  write(`out/${name}`, content);
  const { status, stderr } = await rarefy(...command, '--force');
  expect(stderr).toContain(`out: its ${name} would be replaced, but is the input`);
  expect([status, read(`out/${name}`)]).toEqual([2, content]);
});

describe.skipIf(!isLinux)('under ulimit -v 4000000', () => {
  const CONFINED = shell('ulimit -v 4000000; exec "$@"');

  test('threads give the same fields', async () => {
    const { under, rarefy, read } = withCase();
    const { status, stderr } = await under(CONFINED, ...RUN, '--threads', '3').outcome;
    expect(status, stderr).toBe(0);
    await rarefy('run', 'case.yaml', '--out', 'free');
    expect(read('out/fields.csv')).toBe(read('free/fields.csv'));
  });

  test('a signal reaches the run', async () => {
    const { child, outcome } = withCase().under(CONFINED, ...RUN, ...ENDLESS);
    child.stderr!.once('data', () => child.kill('SIGTERM'));
    expect(await outcome).toMatchObject({
      status: 143,
      stderr: expect.stringContaining('is saved'),
    });
  });

  test.each([
    ['--set', 'particles.count=1e8'],
    ['--threads', '40'],
  ])('%s %s is refused with the limit and the cure', async (...options) => {
    const { stderr } = await withCase().under(CONFINED, ...RUN, ...options).outcome;
    expect(stderr).toMatch(/^[^\n]*ulimit -v 4000000.*Raise that limit.*\n$/);
  });
});

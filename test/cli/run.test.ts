import { existsSync, mkdirSync, readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { type Workspace, workspace } from './command.ts';

const CASE = `name: Small channel
gas: argon
domain: { x: [0, 1], cells: [4] }
initial: { numberDensity: 1.37e19, temperature: 273 }
boundaries:
  xMin: { type: wall, temperature: 273, velocity: [0, 500, 0] }
  xMax: { type: wall, temperature: 273 }
particles: { perCell: 100 }
time: { step: 1e-4, end: 2e-3, averageFrom: 1e-3 }
`;

function withCase(text = CASE): Workspace {
  const space = workspace();
  space.write('small.yaml', text);
  return space;
}

test('writes the results and the snapshots, and ends on tables and the report', async () => {
  const { rarefy, path, read } = withCase();
  const set = ['--set', 'time.steps=30', '--set', 'output.every=1 ms'];
  const { status, stdout, stderr } = await rarefy('run', ...set, 'small.yaml');

  expect(stderr).toContain('Small channel: cn with esbgk, 400 particles, 30 steps');
  expect(status).toBe(0);
  expect(stdout).toMatch(/^xMin( +\S+ ±\S+){4}$/m);
  expect(stdout).toMatch(/^all stepping/m);
  expect(stdout).toMatch(/The report is .*results.small.report\.html\n$/);
  expect(read('results/small/report.html')).toContain('Small channel');
  expect(read('results/small/fields.csv').trim().split('\n')).toHaveLength(1 + 4);
  expect(readdirSync(path('results/small/snapshots'))).toHaveLength(4);
  expect(JSON.parse(read('results/small/summary.json'))).toMatchObject({
    steps: 30,
    kernel: 'wasm',
  });
});

test("the summary's case gives the same fields again, and only --force replaces them", async () => {
  const { rarefy, read, write } = withCase();
  const options = ['--out', 'out', '--quiet'];
  expect(await rarefy('run', 'small.yaml', ...options)).toMatchObject({ status: 0, stdout: '' });
  const fields = read('out/fields.csv');
  write('again.json', JSON.stringify(JSON.parse(read('out/summary.json')).case));

  const refused = await rarefy('run', 'small.yaml', '--set', 'seed=2', ...options);
  expect(refused).toMatchObject({ status: 2, stderr: expect.stringContaining('--force') });
  expect(read('out/fields.csv')).toBe(fields);

  write('out/fields.csv', 'stale');
  expect((await rarefy('run', 'again.json', '--force', ...options)).status).toBe(0);
  expect(read('out/fields.csv')).toBe(fields);
});

test('runs on the kernel and the threads asked for, beside earlier results', async () => {
  const { rarefy, read, write, path } = withCase();
  mkdirSync(path('results/small'), { recursive: true });
  write('results/small/fields.csv', 'earlier');
  const outcome = await rarefy('run', 'small.yaml', '--kernel', 'js', '--threads', '2');
  expect(outcome).toMatchObject({ status: 0 });
  expect(JSON.parse(read('results/small-2/summary.json'))).toMatchObject({
    kernel: 'js',
    threads: 2,
  });
});

test('warns of a key without effect before it starts, and in the report', async () => {
  const { rarefy, read } = withCase(`${CASE}solver: { method: dsmc, model: shakhov }`);
  const { status, stderr } = await rarefy('run', 'small.yaml', '--out', 'out');
  expect(stderr.split('\n').findLastIndex((line) => line.includes('solver.model has no'))).toBe(0);
  expect(read('out/report.html')).toContain('solver.model has no effect');
  expect(status).toBe(0);
});

test('draws a bar on a terminal', async () => {
  const NODE_OPTIONS = '--import=data:text/javascript,process.stderr.isTTY=true';
  const { rarefy, write } = workspace({ NODE_OPTIONS, TERM: 'xterm' });
  write('small.yaml', CASE);
  const { status, stderr } = await rarefy('run', 'small.yaml');
  expect(stderr).toMatch(/█{16} 100% {2}step 20\/20 .* particle-steps\/s/);
  expect(status).toBe(0);
});

describe('bad input ends with status 2 and no stack trace', () => {
  test('in the case, before anything is written', async () => {
    const { rarefy, path } = withCase(CASE.replace('argon', 'argn') + '"\\e[2J": 1');
    const { status, stdout, stderr } = await rarefy('run', 'small.yaml', '--set', 'seed=x');
    expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
    expect(stderr.split('\n')).toEqual([
      '--set seed=x: seed: must be a number, not "x"',
      'small.yaml:2:1: gas: unknown value "argn"; did you mean argon?',
      expect.stringContaining('small.yaml:10:1: \\u001b[2J: unknown key'),
      '',
    ]);
    expect(existsSync(path('results'))).toBe(false);
  });

  test('in a body, which is found only when the mesh is cut', async () => {
    const body = '{ shape: circle, center: [500, 500], radius: 10, wall: { temperature: 273 } }';
    const plane = CASE.replace('cells: [4]', 'y: [0, 1], cells: [4, 4]').replace(
      'boundaries:',
      'boundaries:\n  yMin: symmetry\n  yMax: symmetry',
    );
    const { status, stderr } = await withCase(`${plane}bodies: [${body}]`).rarefy(
      'run',
      'small.yaml',
    );
    expect(stderr).toMatch(/^small.yaml:12:\d+: bodies.0.*\n$/);
    expect(status).toBe(2);
  });

  test.each([
    ['run absent.yaml', 'absent.yaml: cannot read the case: there is no such file'],
    ['run small.yaml --out small.yaml', 'a file stands where a folder is needed'],
    ['run small.yaml --threads 0', '--threads takes a whole number'],
    ['run small.yaml --max-time soon', '--max-time takes a time'],
    ['run small.yaml --max-memory 50MB', 'small.yaml:3:22: domain.cells: '],
    ['run', 'Name the case file'],
    ['rnu small.yaml', 'Did you mean run?'],
  ])('rarefy %s', async (line, message) => {
    const { status, stderr } = await withCase().rarefy(...line.split(' '));
    expect(stderr).toContain(message);
    expect(stderr).not.toMatch(/^\s+at |RAREFY_DEBUG/m);
    expect(status).toBe(2);
  });
});

import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { shell } from '../cli/command.ts';
import { HARDWARE } from '../cli/hardware.ts';
import { AROUND_A_BODY, ENDLESS, hasMpi, occurrences, site } from './job.ts';
import { LAUNCHERS, NAMES } from './launchers.ts';

/** Makes one rank's clock race, so that it seems slow, and tells when cells change hands. */
const SLOW_RANK = `
  if (rank === 1) {
    const now = performance.now.bind(performance);
    performance.now = () => 1e4 * now();
    onCommand = (name, [assignment]) => name === 'reassign' && assignment.state.sums && console.error('rebalanced');
  }`;

const PERIODIC_BOX = `
gas: argon
domain: { x: [0, 1], y: [0, 1], z: [0, 1], cells: [9, 8, 7] }
initial: { numberDensity: 1e20, temperature: 300 }
boundaries: { xMin: periodic, xMax: periodic, yMin: periodic, yMax: periodic, zMin: vacuum, zMax: inflow }
solver: { interpolation: stochastic }
particles: { perCell: 20 }
time: { step: 2e-4, steps: 5 }
`;

const OUT = ['--mpi', '--out', 'out'];

const UNSHARE = ['--net', '--mount', ...(process.getuid?.() === 0 ? [] : ['--map-root-user'])];
const hasNamespaces = spawnSync('unshare', [...UNSHARE, 'ip', 'link']).status === 0;
if (!hasNamespaces) console.warn('MPI over TCP is not tested here: it needs unshare and iproute2.');

describe.skipIf(!hasMpi)('results are those of one thread, to the last bit', () => {
  test.each(NAMES)('on 1, 2 and 5 ranks of %s, while cells change hands', async (launcher) => {
    const { launch, expected, results, read, path } = site(AROUND_A_BODY, SLOW_RANK);
    const alone = await expected();
    for (const ranks of [1, 2, 5]) {
      const { status, stdout, stderr } = await launch(launcher, ranks, ...OUT, '--force').outcome;
      expect(status, stderr).toBe(0);
      expect(results('out')).toEqual(alone);
      expect(readdirSync(path('out'))).toEqual(readdirSync(path('alone')));
      const summary = JSON.parse(read('out/summary.json'));
      expect(summary.threads).toBe(ranks);
      expect(summary.cells).toBeGreaterThan(14 * 7);
      expect(stdout).toContain(`on 1 machine, with ${launcher}`);
      expect(occurrences(stderr, 'cn with esbgk')).toBe(1);
      expect(stderr.includes('rebalanced')).toBe(ranks > 1);
    }
  });

  test.each(NAMES)('under ulimit -v, with %s', async (launcher) => {
    const { launch, expected, results } = site(PERIODIC_BOX);
    const confined = [...shell('ulimit -v 4000000; exec "$@"'), ...LAUNCHERS[launcher]];
    const { status, stderr } = await launch(confined, 2, ...OUT).outcome;
    expect(status, stderr).toBe(0);
    expect(results('out')).toEqual(await expected());
  });

  test('in 3D, with random shifts through periodic faces', async () => {
    const { launch, expected, results } = site(PERIODIC_BOX);
    const { status, stderr } = await launch('Open MPI', 5, ...OUT).outcome;
    expect(status, stderr).toBe(0);
    expect(results('out')).toEqual(await expected());
  });

  test.each(['cn', 'dsmc', 'hybrid'])('in air with a trace, with %s', async (method) => {
    const { launch, expected, results } = site(AROUND_A_BODY, SLOW_RANK);
    const air = 'gas={ mixture: { N2: 0.78, O2: 0.21, CO2: 0.01 } }';
    const sets = [air, 'initial.vibrationalTemperature=3000', `solver.method=${method}`];
    // In thinner gas, the hybrid takes each method in some cells.
    if (method === 'hybrid') sets.push('initial.numberDensity=3e20');
    const options = sets.flatMap((setting) => ['--set', setting]);
    const { status, stderr } = await launch('Open MPI', 3, ...OUT, ...options).outcome;
    expect(status, stderr).toBe(0);
    expect(results('out')).toEqual(await expected(...options));
  });

  test('with every kind of wall, an inlet and a force, through a checkpoint', async () => {
    const { launch, expected, results } = site(AROUND_A_BODY, SLOW_RANK);
    const options = HARDWARE.flatMap((setting) => ['--set', setting]);
    const first = launch('MPICH', 2, ...OUT, ...options, '--set', 'time.steps=21');
    expect((await first.outcome).status).toBe(0);
    const { status, stderr } = await launch('Open MPI', 3, ...OUT, ...options, '--resume').outcome;
    expect(stderr).toContain('resumed at step 21');
    expect(status).toBe(0);
    expect(results('out')).toEqual(await expected(...options));
  });

  test('with local steps and adaptive weights, through a checkpoint', async () => {
    const { launch, expected, results } = site(AROUND_A_BODY, SLOW_RANK);
    const sets = [
      'time.local=true',
      'particles.weighting=adaptive',
      'time.steps=70',
      'time.averageFrom=1.8e-4',
    ];
    const options = sets.flatMap((setting) => ['--set', setting]);
    const first = launch('MPICH', 2, ...OUT, ...options, '--set', 'time.steps=63');
    expect((await first.outcome).status).toBe(0);
    const { status, stderr } = await launch('Open MPI', 3, ...OUT, ...options, '--resume').outcome;
    expect(status, stderr).toBe(0);
    expect(results('out')).toEqual(await expected(...options));
  });

  test('through a checkpoint of several pieces, each longer than one message', async () => {
    const { launch, expected, results } = site(ENDLESS);
    const upTo = (steps) => ['--set', 'particles.count=7e5', '--set', `time.steps=${steps}`];
    expect((await launch('MPICH', 2, ...OUT, ...upTo(1)).outcome).status).toBe(0);
    const { status, stderr } = await launch('Open MPI', 4, ...OUT, ...upTo(2), '--resume').outcome;
    expect(stderr).toContain('resumed at step 1');
    expect(status).toBe(0);
    expect(results('out')).toEqual(await expected(...upTo(2)));
  });

  test.skipIf(!hasNamespaces)('over TCP, between two network namespaces', async () => {
    const { launch, expected, results } = site(AROUND_A_BODY);
    const script = fileURLToPath(new URL('two-hosts.sh', import.meta.url));
    const job = launch(['unshare', ...UNSHARE, 'sh', script], 3, ...OUT);
    const { status, stdout, stderr } = await job.outcome;
    expect(status, stderr).toBe(0);
    expect(stdout).toContain('3 ranks on 2 machines');
    // The checkpoint alone brings over 20 bytes for each of some 4,000 particles.
    for (const bytes of /cable: (\d+) (\d+)/.exec(stdout).slice(1)) {
      expect(Number(bytes)).toBeGreaterThan(80_000);
    }
    expect(results('out')).toEqual(await expected());
  });
});

test.skipIf(!hasMpi)('a rank in a row of five sends only to the two beside it', async () => {
  const short = ['--set', 'domain.cells=[100]', '--set', 'time={ step: 2e-5, steps: 10 }'];
  const { stdout } = await site(ENDLESS).launch('MPICH', 5, ...OUT, ...short).outcome;
  expect(stdout).toContain("in 2.0 messages, 0.0 kB of neighbours' fields");
});

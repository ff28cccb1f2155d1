import { existsSync, readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { HANG_UP, workspace } from '../cli/command.ts';
import { ENDLESS, hasMpi, occurrences, savedStep, site } from './job.ts';
import { LAUNCHERS, NAMES } from './launchers.ts';

const OUT = ['--mpi', '--out', 'out'];

/** Breaks one rank in the fourth batch of steps, while the others wait for its particles. */
const FAULT = `
  let batches = 0;
  onCommand = (name) => {
    if (rank !== 2 || name !== 'advance' || ++batches !== 4) return;
    throw Object.assign(new Error('cosmic ray'), { cell: 10 });
  };`;

function isAlive(pid) {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

/** Goes on from the checkpoint on two threads, and ends as if nothing had happened. */
async function expectToResume({ rarefy, results, expected }) {
  const resume = ['run', 'case.yaml', '--out', 'out', '--resume', '--threads', '2'];
  const { stderr } = await rarefy(...resume, '--max-time', '1ms');
  expect(stderr).toContain('resumed at step');
  const end = ['--set', `time.steps=${savedStep(stderr) + 20}`];
  expect((await rarefy(...resume, ...end)).status).toBe(0);
  expect(results('out')).toEqual(await expected(...end));
}

describe.skipIf(!hasMpi).each(NAMES)('with %s', (launcher) => {
  test('a bad case, a bad option and a forgotten --mpi are each reported once', async () => {
    const { launch, path } = site(ENDLESS.replace('argon', 'argonne'));
    for (const [options, message] of [
      [OUT, 'argonne'],
      [[...OUT, '--threads', '2'], 'leave out --threads'],
      [['--out', 'out', '--set', 'gas=argon'], '2 ranks were started without --mpi'],
    ]) {
      const { status, stderr } = await launch(launcher, 2, ...options).outcome;
      expect(occurrences(stderr, message), stderr).toBe(1);
      expect(status).toBe(2);
    }
    expect(existsSync(path('out'))).toBe(false);
  });

  test('a rank that fails ends the job with its error', async () => {
    const { launch, path } = site(ENDLESS, FAULT);
    const { status, stderr } = await launch(launcher, 3, ...OUT).outcome;
    expect(
      occurrences(stderr, 'rank 2 failed: cosmic ray. That cell is at (0.875) m'),
      stderr,
    ).toBe(1);
    expect(status).not.toBe(0);
    expect(readdirSync(path('out'))).toEqual([]);
  });

  test('a rank that is killed ends the job, and leaves a checkpoint that resumes', async () => {
    const place = site(ENDLESS);
    const job = place.launch(launcher, 3, ...OUT, '--set', 'output.checkpointEvery=10 ms');
    await expect.poll(() => existsSync(place.path('out/checkpoints/previous.ckpt'))).toBe(true);
    process.kill(place.pidOf(1), 'SIGKILL');
    expect((await job.outcome).status).not.toBe(0);
    await expect.poll(() => [0, 2].map(place.pidOf).some(isAlive)).toBe(false);
    await expectToResume(place);
  });
});

describe.skipIf(!hasMpi)('a job stops with a checkpoint', () => {
  test('on SIGTERM to all ranks, to one rank, or to the launcher', async () => {
    const place = site(ENDLESS);
    const terminate = (rank) => process.kill(place.pidOf(rank), 'SIGTERM');
    for (const [launcher, ranks, stop] of [
      ['Open MPI', 3, () => [0, 1, 2].forEach(terminate)],
      ['Open MPI', 2, () => terminate(1)],
      ['MPICH', 2, (job) => job.signal('SIGTERM')],
    ]) {
      const job = place.launch(launcher, ranks, ...OUT, '--resume');
      await expect.poll(job.stderr).toContain('particles');
      stop(job);
      const { status, stderr } = await job.outcome;
      expect(occurrences(stderr, 'is saved'), stderr).toBe(1);
      if (launcher === 'Open MPI') expect(status).toBe(143);
    }
    await expectToResume(place);
  });

  test.each(NAMES.filter((name) => name !== 'MPICH'))(
    'when the terminal of %s closes',
    async (name) => {
      const place = site(ENDLESS);
      await place.launch([...HANG_UP, ...LAUNCHERS[name]], 2, ...OUT).outcome;
      await expect.poll(() => [0, 1].map(place.pidOf).some(isAlive)).toBe(false);
      await expectToResume(place);
    },
  );

  test('on SIGHUP to the ranks of MPICH', async () => {
    const { launch, pidOf } = site(ENDLESS);
    const job = launch('MPICH', 2, ...OUT);
    await expect.poll(job.stderr).toContain('particles');
    for (const rank of [0, 1]) process.kill(pidOf(rank), 'SIGHUP');
    expect((await job.outcome).stderr).toMatch(/SIGHUP.\nStep .* is saved/);
  });

  test('at --max-time, with the results so far', async () => {
    const { launch, read, path } = site(ENDLESS);
    const { status, stderr } = await launch('Open MPI', 2, ...OUT, '--max-time', '1s').outcome;
    expect(status, stderr).toBe(0);
    const summary = JSON.parse(read('out/summary.json'));
    expect(summary).toMatchObject({ finished: false, steps: savedStep(stderr) });
    expect(existsSync(path('out/checkpoints/latest.ckpt'))).toBe(true);
  });
});

describe('--mpi says what is wrong with the set-up', () => {
  test('without koffi, which nothing else needs', async () => {
    const { path, write } = workspace();
    write(
      'hide.cjs',
      `const Module = require('node:module');
      const resolve = Module._resolveFilename;
      Module._resolveFilename = (name, ...rest) => resolve(name === 'koffi' ? 'absent' : name, ...rest);`,
    );
    const space = workspace({ NODE_OPTIONS: `--require "${path('hide.cjs')}"` });
    space.write('case.yaml', ENDLESS.replace('1e9', '2'));
    const { status, stderr } = await space.rarefy('run', 'case.yaml', '--mpi');
    expect(stderr).toContain('npm install --global koffi');
    expect(status).toBe(2);
    expect((await space.rarefy('run', 'case.yaml')).status).toBe(0);
  });

  test.skipIf(!hasMpi).each([
    ['without a library', 'libabsent.so', 'Install Open MPI or MPICH'],
    ["with another launcher's library", 'libmpich.so.12', 'finds each of them alone'],
  ])('%s', async (_, library, message) => {
    const { launch, path } = site(ENDLESS);
    const variables = ['-x', `RAREFY_MPI_LIBRARY=${library}`, '-x', 'UCX_TLS=self,sm'];
    const job = launch([...LAUNCHERS['Open MPI'], ...variables], 2, ...OUT);
    const { status, stderr } = await job.outcome;
    expect(occurrences(stderr, message), stderr).toBe(1);
    expect(status).toBe(2);
    expect(existsSync(path('out'))).toBe(false);
  });
});

test.skipIf(!hasMpi)('with --no-mpi, ranks run cases of their own', async () => {
  const ownFolder = `process.argv.push('--out', 'out-' + rank);`;
  const { launch, results } = site(ENDLESS.replace('1e9', '2'), ownFolder);
  expect((await launch('MPICH', 2, '--no-mpi').outcome).status).toBe(0);
  expect(results('out-1')).toEqual(results('out-0'));
});

/** Two threads against one and against two runs, and two ranks against one with each MPI that is installed. */
import { isInstalled, LAUNCHERS, NAMES } from '../test/mpi/launchers.ts';
import { CASES, type Run, runRarefy, startRarefy, times } from './rarefy.ts';
import { alternate, describe, type Options, ratios, type Row } from './rounds.ts';

const HEADER = ['One, ns', 'Two, ns', 'Times as fast', 'Exchange and waiting, %', 'Fields'];

function twoAgainstOne(rounds: number, run: (partitions: number) => Run): Row {
  const [one, two] = alternate(rounds, [() => run(1), () => run(2)]);
  const waiting = two.map(
    ({ summary: { seconds } }) => (100 * seconds.phases.exchange) / seconds.stepping,
  );
  return [
    describe(times(one)),
    describe(times(two)),
    describe(ratios(times(one), times(two)), 2),
    describe(waiting, 0),
    [...one, ...two].every(({ fields }) => fields === one[0].fields) ? 'identical' : 'DIFFER',
  ];
}

export function* twoThreads({ rounds, only }: Options): Generator<Row> {
  yield ['Case', ...HEADER];
  for (const name of (['cavity', 'cylinder'] as const).filter((name) => only.test(name))) {
    yield [name, ...twoAgainstOne(rounds, (threads) => runRarefy(CASES[name], [], threads))];
  }
}

/** Runs side by side share the caches and the memory's bandwidth as threads do, but never wait. */
export async function* threadsAgainstRuns({ rounds, only }: Options): AsyncGenerator<Row> {
  yield ['Case', 'Each of two runs, ns', 'Two threads, ns', 'Times as fast as each'];
  if (!only.test('bench-sphere')) return;
  const [each, shared]: number[][] = [[], []];
  for (let round = 0; round < rounds; round++) {
    const pair = times(await Promise.all([CASES.sphere, CASES.sphere].map(startRarefy)));
    each.push((pair[0] + pair[1]) / 2);
    shared.push(runRarefy(CASES.sphere, [], 2).nanoseconds);
  }
  yield ['bench-sphere', describe(each), describe(shared), describe(ratios(each, shared), 2)];
}

export function* twoRanks({ rounds, only }: Options): Generator<Row> {
  const launchers = NAMES.filter(isInstalled);
  if (launchers.length === 0) throw new Error('Install openmpi-bin or mpich for this benchmark.');
  yield ['MPI', ...HEADER];
  for (const name of launchers.filter((name) => only.test(name))) {
    const on = (ranks: number): Run =>
      runRarefy(CASES.cavity, [], 1, 'wasm', [...LAUNCHERS[name], '-n', `${ranks}`]);
    yield [name, ...twoAgainstOne(rounds, on)];
  }
}

/** Two ranks against one, with each MPI that is installed. */
import { isInstalled, type Launcher, LAUNCHERS } from '../test/mpi/launchers.ts';
import { CASES, type Run, runRarefy } from './rarefy.ts';
import { alternate, describe, type Options, ratios, type Row } from './rounds.ts';

const times = (runs: Run[]): number[] => runs.map((run) => run.nanoseconds);

export function* twoRanks({ rounds, only }: Options): Generator<Row> {
  const launchers = (Object.keys(LAUNCHERS) as Launcher[]).filter(isInstalled);
  if (launchers.length === 0) throw new Error('Install openmpi-bin or mpich for this benchmark.');
  yield ['MPI', 'One rank, ns', 'Two ranks, ns', 'Times as fast', 'Fields'];
  for (const name of launchers.filter((name) => only.test(name))) {
    const on = (ranks: number) => (): Run =>
      runRarefy(CASES.cavity, [], 1, 'wasm', [...LAUNCHERS[name], '-n', `${ranks}`]);
    const [one, two] = alternate(rounds, [on(1), on(2)]);
    const isSame = [...one, ...two].every(({ fields }) => fields === one[0].fields);
    const speedUp = describe(ratios(times(one), times(two)), 2);
    yield [
      name,
      describe(times(one)),
      describe(times(two)),
      speedUp,
      isSame ? 'identical' : 'DIFFER',
    ];
  }
}

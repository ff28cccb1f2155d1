/** What an accuracy costs on the continuum Couette flow: the temperature's L2 error against time. */
import { readFileSync } from 'node:fs';
import { runPeer } from './peer.ts';
import { CASES, columnOf, inRepository, runRarefy } from './rarefy.ts';
import { describe, type Options, type Row } from './rounds.ts';

const PAPERS = ['sampling=rejection', 'interpolation=stochastic', 'walls=plain'];

const LADDER = [
  { name: 'cn, defaults', set: [], perCell: [50, 100, 200] },
  { name: "cn, the paper's settings", set: PAPERS.map((own) => `solver.${own}`), perCell: [200] },
];

/** A dump ends on a row of x and T for each cell. */
function dumpedTemperatures(dump: string, cells: number): number[] {
  const rows = dump.trim().split('\n').slice(-cells);
  return rows
    .map((row) => row.split(' ').map(Number))
    .sort(([a], [b]) => a - b)
    .map(([, temperature]) => temperature);
}

export function* timeToAccuracy({ rounds, spartacus }: Options): Generator<Row> {
  const table = readFileSync(inRepository('test/reference/couette-continuum.csv'), 'utf8');
  const reference = columnOf(table, 'T');
  const error = (own: number[]): number => Math.hypot(...own.map((T, cell) => T - reference[cell]));
  yield ['Solver', 'Particles a cell', 'L2, K', 'Seconds'];
  for (const { name, set, perCell } of LADDER) {
    for (const count of perCell) {
      const runs = Array.from({ length: rounds }, (_, round) =>
        runRarefy(CASES.continuum, [...set, `particles.perCell=${count}`, `seed=${round + 1}`]),
      );
      const errors = runs.map(({ fields }) => error(columnOf(fields, 'T')));
      yield [
        name,
        count,
        describe(errors, 0),
        describe(runs.map((run) => run.summary.seconds.stepping)),
      ];
    }
  }
  if (!spartacus) return;
  for (const percell of [50, 200]) {
    const { seconds, outputs } = runPeer(spartacus, {
      deck: 'couette-continuum.in',
      variables: { percell },
      outputs: ['profile.20000.dat'],
    });
    const own = dumpedTemperatures(outputs[0], reference.length);
    yield ['SPARTACUS usp', percell, describe([error(own)], 0), describe([seconds])];
  }
}

/** The CPU time of whole commands that leave all to the defaults, against another checkout's. */
import { resolve } from 'node:path';
import { DEFAULT_CASES } from '../test/validation/default-cases.ts';
import { COMMAND, type Run, runRarefy } from './rarefy.ts';
import { alternate, describe, type Options, ratios, type Row } from './rounds.ts';

const seconds = (runs: Run[]): number[] => runs.map(({ cpuSeconds }) => cpuSeconds);

/** The standard error of the mass flow through the first opening, in per cent. */
function inflowError({ summary }: Run): number {
  const [{ massFlow, massFlow_se = NaN }] = Object.values(summary.openings);
  return Math.abs((100 * massFlow_se) / massFlow);
}

export function* withDefaults({ rounds, only, against }: Options): Generator<Row> {
  if (!against) throw new Error('Give the path of another built checkout with --against.');
  const other = resolve(process.env.INIT_CWD ?? '.', against, 'packages/cli/dist/rarefy.js');
  yield ['Case', 'Seconds', 'Of the other', 'Ratio', 'Error of the inflow, %', 'Of the other'];
  for (const [name, { file, set }] of Object.entries(DEFAULT_CASES)) {
    if (!only.test(name)) continue;
    const inTurn = (command: string): (() => Run) => {
      let seed = 0;
      return () => runRarefy(file, [...set, `seed=${++seed}`], 1, 'wasm', [], command);
    };
    const [ours, theirs] = alternate(rounds, [COMMAND, other].map(inTurn));
    yield [
      name,
      describe(seconds(ours)),
      describe(seconds(theirs)),
      describe(ratios(seconds(theirs), seconds(ours))),
      ...[ours, theirs].map((runs) => describe(runs.map(inflowError), 2)),
    ];
  }
}

/** Two threads against one, and WASM against JavaScript, on whole cases. */
import { CASES, type Run, runRarefy } from './rarefy.ts';
import { alternate, describe, type Options, ratios, type Row } from './rounds.ts';

const times = (runs: Run[]): number[] => runs.map((run) => run.nanoseconds);

export function* twoThreads({ rounds, only }: Options): Generator<Row> {
  yield ['Case', 'One thread, ns', 'Two threads, ns', 'Times as fast', 'Fields'];
  for (const name of (['cavity', 'cylinder'] as const).filter((name) => only.test(name))) {
    const [one, two] = alternate(
      rounds,
      [1, 2].map((threads) => () => runRarefy(CASES[name], [], threads)),
    );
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

export function* againstJavaScript({ rounds, only }: Options): Generator<Row> {
  yield ['Case', 'JavaScript, ns', 'WASM, ns', 'Times as fast'];
  for (const name of (['cavity', 'couette', 'box'] as const).filter((name) => only.test(name))) {
    const [js, wasm] = alternate(
      rounds,
      ['js', 'wasm'].map((kernel) => () => runRarefy(CASES[name], [], 1, kernel).nanoseconds),
    );
    yield [name, describe(js), describe(wasm), describe(ratios(js, wasm))];
  }
}

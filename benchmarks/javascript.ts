/** WASM against JavaScript, on whole cases. */
import { CASES, runRarefy } from './rarefy.ts';
import { alternate, describe, type Options, ratios, type Row } from './rounds.ts';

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

import { expect, test } from 'vitest';
import { Imbalance } from './imbalance.ts';

const answers = (imbalance, windows) => windows.map((seconds) => imbalance.observe(seconds));
const repeated = (count, ...windows) => Array(count).fill(windows).flat();

test('cores that are slow by turns keep their shares', () => {
  const turns = repeated(20, [0.5, 0.3], [0.5, 0.3], [0.3, 0.5], [0.3, 0.5]);
  expect(answers(new Imbalance(), turns).filter(Boolean)).toEqual([]);
});

test('a slight imbalance that lasts is found after four windows, with its size', () => {
  const found = answers(new Imbalance(), repeated(4, [0.315, 0.285]));
  expect(found.slice(0, 3)).toEqual([undefined, undefined, undefined]);
  expect(found[3]).toEqual([expect.closeTo(1.05), expect.closeTo(0.95)]);
});

test('a lasting imbalance is found among changes of pace', () => {
  const found = answers(new Imbalance(), repeated(8, [0.5, 0.3], [0.4, 0.38]));
  expect(found.at(-1)?.[0]).toBeGreaterThan(1.1);
});

test('a glaring one is found at once, but not before the last change has been repaid', () => {
  const imbalance = new Imbalance();
  expect(imbalance.observe([0.9, 0.1])).toEqual([1.8, 0.2]);
  imbalance.restart(0.06);
  expect(answers(imbalance, repeated(3, [0.9, 0.1])).map(Boolean)).toEqual([false, false, true]);
});

import { setImmediate } from 'node:timers/promises';
import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { noteGarbage } from './garbage.ts';

const LARGE = 2 ** 26;

test('a large dead array is freed once it is noted', async () => {
  const array = new WeakRef(new Uint8Array(LARGE));
  await setImmediate();
  noteGarbage(LARGE);
  expect(array.deref()).toBeUndefined();
});

test('a thread that has collected leaves the collector to the others', () => {
  noteGarbage(LARGE);
  expect(runInNewContext('typeof gc')).toBe('function');
});

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { wasmHeap } from './heap.ts';
import { Tables } from './tables.ts';

const newHeap = (maximum = 1000) =>
  wasmHeap(new WebAssembly.Memory({ initial: 1, maximum }), () => {});

test('tables keep their content while others grow, move and are swapped', () => {
  const change = fc.record({ table: fc.nat(5), other: fc.nat(5), words: fc.nat(40_000) });
  fc.assert(
    fc.property(fc.array(change, { maxLength: 20 }), (changes) => {
      const tables = new Tables(newHeap());
      const expected = new Map();
      changes.forEach(({ table, other, words }, mark) => {
        expected.set(table, new Int32Array(words).fill(mark + 1));
        tables.load(table, expected.get(table));
        if (!expected.has(other)) return;
        tables.swap(table, other);
        const kept = expected.get(table);
        expected.set(table, expected.get(other)).set(other, kept);
      });
      return [...expected].every(([table, words]) => {
        const held = tables.i32(table);
        return words.every((word, at) => held[at] === word);
      });
    }),
    { seed: 1, numRuns: 50 },
  );
});

test('a freed block is used again', () => {
  const heap = newHeap();
  const first = heap.allocate(1000);
  heap.allocate(1000);
  heap.free(first);
  expect(heap.allocate(900).offset).toBe(first.offset);
});

test('a block that cannot fit is refused with the cure', () => {
  expect(() => newHeap(2).allocate(1e6)).toThrow(/more threads/);
});

import { randomBytes } from 'node:crypto';
import { expect, test } from 'vitest';
import { readLink, writeLink } from './link.ts';

const SOURCE = {
  file: 'düse 2.yaml',
  text: 'name: 20 °C & 5 µm #=?\n',
  files: { 'a/b&c.csv': Uint8Array.of(0, 255, 7) },
};

test('a link carries the case and its files', () => {
  const { fragment, hasFiles } = writeLink(SOURCE);
  expect(hasFiles).toBe(true);
  expect(readLink(new URL(`http://localhost/#${fragment}`).hash.slice(1))).toEqual(SOURCE);
  expect(readLink('example=cylinder')).toBeUndefined();
});

test('what has no room in a link is left out, or refused', () => {
  const bulk = randomBytes(100_000);
  const { fragment, hasFiles } = writeLink({ ...SOURCE, files: { 'big.stl': bulk } });
  expect([hasFiles, readLink(fragment)]).toEqual([false, { ...SOURCE, files: {} }]);
  expect(() => writeLink({ ...SOURCE, text: bulk.toString('hex') })).toThrow('too long for a link');
});

test('a link that is damaged, or swells beyond any case, is refused', () => {
  const { fragment } = writeLink({ ...SOURCE, files: {} });
  const swollen = writeLink({ ...SOURCE, text: ' '.repeat(5e6) }).fragment;
  for (const bad of [fragment.slice(0, -8), 'case=%%', swollen])
    expect(() => readLink(bad)).toThrow('damaged');
});

test("a link's file name is no path and no command", () => {
  expect(readLink(writeLink({ ...SOURCE, file: '../$(x);.yaml' }).fragment)?.file).toBe(
    '..___x__.yaml',
  );
});

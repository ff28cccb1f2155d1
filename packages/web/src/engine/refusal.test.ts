import { expect, test } from 'vitest';
import { admit, CAPACITY, checkGrowth, commandFor } from './refusal.ts';

const TEXT = `gas: argon
domain: { x: [0, 1], y: [0, 1], cells: [10, 10] }
initial: { numberDensity: 1e20, temperature: 300 }
boundaries: { xMin: inflow, xMax: vacuum, yMin: symmetry, yMax: symmetry }
particles: { perCell: 100 }
time: { step: 1e-5, steps: 10 }
`;
const job = (...set: string[]) => ({
  file: 'a.yaml',
  text: TEXT,
  files: { 'big.csv': new Uint8Array(CAPACITY.fileBytes + 1) },
  set,
});

test.for([
  ['particles.count=9e6', 'about 9,000,000 particles'],
  ['particles.weight=1e13', 'about 10,000,000 particles'],
  ['boundaries.xMin.numberDensity=1e23', 'about 10,000,000 particles'],
  ['domain.cells=[1000, 501]', '501,000 cells'],
  ['bodies=[{ file: big.csv, wall: { temperature: 300 } }]', '33 MiB'],
])('%s is too large', ([change, words]) => {
  const { problems, command } = admit(job(change));
  expect(problems.map(({ message }) => message).join()).toContain(words);
  expect(command).toContain('rarefy run a.yaml --set');
});

test('what fits is let in, and stopped only if it grows far beyond the limit', () => {
  expect(admit(job('particles.count=8e6'))).toHaveProperty('gas');
  expect(checkGrowth(job(), 9e6)).toBeUndefined();
  expect(checkGrowth(job(), 13e6)?.command).toBe('rarefy run a.yaml');
});

test('the command can be pasted into a shell', () => {
  expect(commandFor({ file: "-it's $x.yaml", set: ['time.step=1e-7'] })).toBe(
    "rarefy run './-it'\\''s $x.yaml' --set time.step=1e-7",
  );
});

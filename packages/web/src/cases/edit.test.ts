import { parseCase } from '@rarefy/core';
import { expect, test } from 'vitest';
import { scaleCase, setValues } from './edit.ts';

const TEXT = `# A comment
gas: argon
domain: { x: [0, 1], cells: [4] }
initial:
  numberDensity: 1e19 # stays
  temperature: 300
  regions: [{ x: [0, 0.5], pressure: 2 mbar }]
  waves: [{ field: uy, amplitude: 5, axis: x, wavelength: 1 }]
boundaries:
  xMin: { type: wall, temperature: 300, velocity: [0, 1 km/s, 0] }
  xMax: { type: pressure, pressure: 1, temperature: 300 }
particles: { weight: 1e20 }
time: { step: 1 us, steps: 10 }
`;

test('a value is replaced in place, and a new section is added below', () => {
  expect(setValues(TEXT, [['time', 'step'], 2e-7])).toBe(TEXT.replace('1 us', '2e-7'));
  expect(setValues(TEXT, [['solver', 'method'], 'ed'])).toBe(`${TEXT}\nsolver:\n  method: ed\n`);
});

test('the density scales in every form, and the weight with it', () => {
  const expected = TEXT.replace('1e19', '3e19')
    .replace('2 mbar', '600')
    .replace('pressure: 1,', 'pressure: 3,')
    .replace('1e20', '3e20');
  expect(scaleCase(TEXT, 'density', 3)).toBe(expected);
});

test('the speed scales walls and waves', () => {
  const expected = TEXT.replace('1 km/s', '500').replace('amplitude: 5', 'amplitude: 2.5');
  expect(scaleCase(TEXT, 'speed', 0.5)).toBe(expected);
});

test('a step that is left to rarefy stays so', () => {
  expect(scaleCase(TEXT.replace('1 us', 'auto'), 'speed', 4)).toMatch(/# stays.*step: auto/s);
});

test.for([
  ['JSON', JSON.stringify(parseCase(TEXT))],
  ['another letter case', TEXT.replace('time:', 'Time:').replace('velocity', 'Velocity')],
  ['aliases', TEXT.replace('xMin: {', 'xMin: &wall {').replace(/xMax: .*/, 'xMax: *wall')],
  ['an empty section', `${TEXT}solver:\n`],
])('a case with %s is changed just as well', ([, text]) => {
  const changed = setValues(
    scaleCase(text, 'speed', 2),
    [['time', 'step'], 5e-7],
    [['solver', 'method'], 'dsmc'],
  );
  expect(parseCase(changed)).toMatchObject({
    boundaries: { xMin: { velocity: [0, 2000, 0] } },
    solver: { method: 'dsmc' },
    time: { step: 5e-7, steps: 10 },
  });
});

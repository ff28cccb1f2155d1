import { describe, expect, test } from 'vitest';
import { LIMITS } from './limits.ts';
import { errorsOf, SAMPLE } from './sample.test-support.ts';

const one = (part: string): unknown[] => [expect.stringContaining(part)];

test('all mistakes come at once, from top to bottom, with file, line and key', () => {
  const text = SAMPLE.replace('argon', 'argn')
    .replace('temperature: 300', 'temperature: 3 mbar\n  pressure: 1')
    .replace('vacuum', 'vacum')
    .replace('  yMax: symmetry\n', '')
    .replace('radius', 'raduis')
    .replace('perCell', 'per_cell');
  expect(errorsOf(text)).toEqual([
    'c.yaml:2:1: gas: unknown value "argn"; did you mean argon?',
    'c.yaml:6:3: initial.temperature: "3 mbar" is a pressure, but a temperature (K, °C, degC, °F or degF) is needed',
    'c.yaml:7:3: initial.pressure: give only one of numberDensity and pressure',
    'c.yaml:8:1: boundaries.yMax: is missing: every face needs a wall, inflow, pressure, reservoir, massFlow, symmetry, periodic or vacuum',
    'c.yaml:10:3: boundaries.xMax.type: unknown value "vacum"; did you mean vacuum?',
    'c.yaml:13:42: bodies.0.raduis: unknown key; did you mean radius?',
    'c.yaml:14:14: particles.per_cell: unknown key; did you mean perCell?',
  ]);
});

describe('a slip in the text is one error', () => {
  // prettier-ignore
  test.each([
    ['yMax', 'yMx', '11:3: boundaries.yMx: unknown key; did you mean yMax?'],
    ['gas: argon', 'gas: argon\ncolour: red', '3:1: colour: unknown key; the keys here are name, gas,'],
    ['gas: argon', 'gas: argon\n__proto__: 1', 'unknown key'],
    ['gas: argon', 'gas: argon\ngas: neon', '3:1: gas is given twice'],
    ['gas: argon', 'gas: argon\nGas: neon', '3:1: Gas: repeats gas'],
    ['gas: argon', 'gas: *noble', '2:6: *noble needs an anchor'],
    ['gas: argon', 'gas: &g { mass: *g }', '2:17: *g lies within its own anchor'],
    ['gas: argon', 'gas: !noble argon', '2:6: a case takes no YAML tags'],
    ['  temperature: 300', '\ttemperature: 300', '6:1: YAML does not allow tabs'],
    ['temperature: 300', 'temperature:', '6:3: initial.temperature: is missing: give a temperature'],
    ['temperature: 400', 'temperature: 400,5', 'write a decimal point in place of the comma'],
    ['particles:', '---\nparticles:', '14:1: a second YAML document'],
  ])('%j written as %j', (right, wrong, message) => {
    expect(errorsOf(SAMPLE.replace(right, wrong))).toEqual(one(message));
  });
});

describe('a case that cannot be run is refused with the cure', () => {
  const wall = 'wall: { temperature: 1 }';
  // prettier-ignore
  test.each([
    ['solver={ method: usp, model: esbgk }', 'solver.model: usp cannot be paired with esbgk: it'],
    ['initial.temperature=-300 °C', 'must be above 0 K'],
    ['initial.numberDensity=null', 'initial: needs one of numberDensity, pressure or density'],
    ['initial.velocity=[1, 0]', 'three components'],
    ['initial.regions=[{ x: [2, 3] }]', 'regions.0.x: lies outside the domain'],
    ['initial.regions=[{ z: [0, 1] }]', 'regions.0.z: the domain has no z axis'],
    ['initial.waves=[{ field: T, amplitude: 300, axis: x, wavelength: 1 }]', 'keep it under 300'],
    ['initial.waves=[{ field: uy, amplitude: 1, axis: z, wavelength: 1 }]', 'choose among x, y'],
    ['gas.mass=40', 'gas.mass: must be the mass of one molecule'],
    ['gas.diameter=4.05', 'gas.diameter: must be the diameter of one molecule'],
    ['domain.x=[1, 0]', 'min below max'],
    ['domain.cells=[10]', 'one number for each axis given (x, y)'],
    ['domain.cells=[10, 2.5]', 'domain.cells.1: must be a whole number'],
    ['domain.cells=[1e5, 1e5]', `the limit is ${LIMITS.cells}`],
    ['domain={ x: [0, 1], z: [0, 1], cells: [1, 1] }', 'axes come in the order x, y, z'],
    ['domain={ x: [0, 1], y: [-1, 1], cells: [1, 1], axisymmetric: true }', 'start at 0 or above'],
    ['domain.axisymmetric=true', 'boundaries.yMin: is the axis of revolution'],
    ['boundaries.xMin=periodic', 'make xMax periodic too'],
    ['boundaries.xMax={ type: pressure, pressure: 0 }', 'use the type vacuum'],
    ['boundaries.xMax={ type: reservoir, pressure: 0 mbar, temperature: 300 }', 'use the type vacuum'],
    ['boundaries.xMax={ type: inflow, numberDensity: 0 }', 'use the type vacuum'],
    ['boundaries.xMax={ type: reservoir, pressure: 1 }', 'xMax.temperature: is missing'],
    ['boundaries.zMin=vacuum', 'the domain has no z axis'],
    ['boundaries.yMin.velocity=[0, 1, 0]', 'the y component must be 0'],
    ['boundaries.yMin.accommodation=1.1', 'between 0 and 1'],
    ['bodies.0.center=[0, 0, 0]', 'bodies.0.center: must be [x, y]'],
    ['bodies.0.shape=sphere', 'in plain 2D use a circle'],
    ['bodies.0.name=yMin', 'already names a face'],
    ['bodies.0.file=a.stl', 'either a shape'],
    [`bodies.1={ name: body1, file: a.csv, ${wall} }`, 'already names another body'],
    [`bodies.0={ file: a.csv, rotate: [0, 0, 1], ${wall} }`, 'one angle in 2D'],
    [`bodies.0={ shape: box, min: [0, 1], max: [1, 1], ${wall} }`, 'above min along every axis'],
    [`bodies.0={ shape: polygon, points: [[0, 0]], ${wall} }`, 'at least three points'],
    ['particles.perCell=1e9', 'use at most 20000000'],
    ['particles.weight=1', 'a weight of 5.0e+14 makes a million'],
    ['time.end=1 us', 'comes before the first step'],
    ['time.end=1000 h', 'check the units of end and step'],
    ['time.averageFrom=1 ms', 'leaves no step to average'],
    ['seed=1.5', 'whole number'],
    ['time.step=atuo', 'did you mean auto?'],
    ['time={ end: 1000 h }', 'check the units of end and step'],
    ['time.tolerance=5', 'such as 0.01 or 1 %'],
    ['output.checkpointEvery=5 m', 'is a length, but a time'],
  ])('%s', (assignment, message) => {
    expect(errorsOf(SAMPLE, { set: [assignment] })).toEqual(one(message));
  });
});

describe('what is no case at all is refused as a whole', () => {
  const lines = (count: number, line: (index: number) => string): string =>
    Array.from({ length: count }, (_, index) => line(index)).join('\n');
  test.each([
    ['an empty file', '', 'a case needs the keys'],
    ['a binary file', 'PK\x03\x04\0\0', 'is not text'],
    [
      'a name in Windows-1251',
      Buffer.from('#\nname: \xe3\xe0\xe7', 'latin1'),
      'c.yaml:2: is in a code page',
    ],
    ['a huge file', '#'.repeat(LIMITS.caseBytes + 1), 'is longer than'],
    ['deep nesting', `a: ${'['.repeat(20)}${']'.repeat(20)}`, 'nested more than 16 deep'],
    ['nesting past the stack', `a: ${'['.repeat(9000)}`, 'nested more than 16 deep'],
    ['many keys', lines(101, (i) => `key${i}: 1`), 'has 101 keys'],
    [
      'many aliases',
      `- &a 1\n${lines(1001, () => '- *a')}`,
      '1002:3: a case may have 1000 aliases',
    ],
    [
      'aliases of aliases',
      `- &a0 1\n${lines(50, (i) => `- &a${i + 1} [*a${i}, *a${i}]`)}`,
      'repeat at most',
    ],
  ])('%s', (_, text, message) => {
    expect(errorsOf(text)).toEqual(one(message));
  });
});

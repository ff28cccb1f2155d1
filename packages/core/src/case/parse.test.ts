import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { CaseError } from './error.ts';
import { examples } from './examples.ts';
import { locate } from './locate.ts';
import { parseCase } from './parse.ts';
import { errorsOf, SAMPLE } from './sample.test-support.ts';

describe('a valid case', () => {
  test('comes out in SI units, with its defaults filled in', () => {
    const stream = { numberDensity: 1e21, temperature: 300, velocity: [0, 0, 0] };
    expect(parseCase(SAMPLE)).toStrictEqual({
      name: 'Plate at 20 °C',
      gas: { mass: 6.63e-26, diameter: 4.05e-10, referenceTemperature: 273, omega: 0.77 },
      domain: { x: [0, 1], y: [0, 0.5], cells: [10, 5], axisymmetric: false },
      initial: { ...stream, regions: [], waves: [] },
      boundaries: {
        xMin: { type: 'inflow', ...stream },
        xMax: { type: 'vacuum' },
        yMin: { type: 'wall', temperature: 293.15, velocity: [0, 0, 0], accommodation: 1 },
        yMax: { type: 'symmetry' },
      },
      bodies: [
        {
          name: 'body1',
          shape: 'circle',
          center: [0.5, 0.2],
          radius: 0.1,
          wall: { temperature: 400, accommodation: 1 },
        },
      ],
      solver: {
        method: 'cn',
        model: 'esbgk',
        sampling: 'matched',
        interpolation: 'linear',
        walls: 'corrected',
      },
      particles: { perCell: 20 },
      time: { step: 1e-5, end: 1e-3 },
      output: {},
      seed: 1,
    });
  });

  test('gives usp the Shakhov model', () => {
    expect(parseCase(`${SAMPLE}solver: { method: usp }`).solver.model).toBe('shakhov');
  });

  test('reduces pressures and densities to number densities', () => {
    const { initial, boundaries } = parseCase(SAMPLE, {
      set: [
        'initial={ pressure: 1 atm, temperature: 0 °C, velocity: [5, 0, 0] }',
        'initial.regions=[{ x: [0, 0.5], density: 6.63e-6 }, { temperature: 600 }]',
        'boundaries.xMin={ type: inflow, pressure: 1 atm, temperature: 546.3 }',
      ],
    });
    const loschmidt = 2.686780111e25;
    expect(initial.numberDensity / loschmidt).toBeCloseTo(1, 9);
    expect(initial.regions[0].numberDensity / 1e20).toBeCloseTo(1, 12);
    expect(initial.regions[0]).toMatchObject({ temperature: 273.15, velocity: [5, 0, 0] });
    expect(initial.regions[1].numberDensity).toBe(initial.numberDensity);
    expect(boundaries.xMin).toMatchObject({ numberDensity: initial.numberDensity / 2 });
  });

  test('leaves the axis of revolution without a boundary', () => {
    const set = ['domain.axisymmetric=true', 'boundaries.yMin=symmetry'];
    expect(Object.keys(parseCase(SAMPLE, { set }).boundaries)).toEqual(['xMin', 'xMax', 'yMax']);
  });

  test('may be an object, which is left as it was', () => {
    const data = parse(SAMPLE);
    expect(parseCase(data, { set: ['initial.temperature=1'] }).initial.temperature).toBe(1);
    expect(data).toEqual(parse(SAMPLE));
  });

  test('gets the files that its bodies name', () => {
    const set = ['bodies.0={ file: wing.csv, scale: 1 mm, wall: { temperature: 300 } }'];
    const data = Uint8Array.of(1, 2);
    const [body] = parseCase(SAMPLE, { set, files: { 'wing.csv': data } }).bodies;
    expect(body).toMatchObject({ data, scale: 0.001, rotate: 0, translate: [0, 0] });
    expect(errorsOf(SAMPLE, { set, files: { 'tail.csv': data } })[0]).toMatch(
      /bodies.0.file: "wing.csv" is not among the files given, which are "tail.csv"/,
    );
  });

  test.each(examples())('$name, written out as JSON, is the same case', ({ text }) => {
    const parsed = parseCase(text);
    expect(parseCase(JSON.stringify(parsed))).toStrictEqual(parsed);
  });
});

describe('the same case, saved another way', () => {
  const utf16 = Buffer.from(SAMPLE, 'utf16le');
  test.each<[string, string | Uint8Array]>([
    ['UTF-8 with a byte-order mark', Buffer.from(`\ufeff${SAMPLE}`)],
    ['UTF-16', Buffer.from(`\ufeff${SAMPLE}`, 'utf16le')],
    ['UTF-16 without a mark', utf16],
    ['big-endian UTF-16', Buffer.from(utf16).swap16()],
    ['Windows-1252', Buffer.from(SAMPLE, 'latin1')],
    ['UTF-8 with a stray byte', Buffer.concat([Buffer.from(`${SAMPLE}# `), Buffer.of(0xe9)])],
    ['a comment in Windows-1251', Buffer.from(`${SAMPLE}# \xe3\xe0\xe7`, 'latin1')],
    ['CRLF', SAMPLE.replaceAll('\n', '\r\n')],
    ['CR', SAMPLE.replaceAll('\n', '\r')],
    ['no-break spaces', SAMPLE.replaceAll(' ', '\u00a0')],
    [
      'other letter cases',
      SAMPLE.replace(/argon|xMin|wall|numberDensity/g, (s) => s.toUpperCase()),
    ],
    ['other numbers', SAMPLE.replace('1e21', '1.0D+21').replace('300', '"300"')],
    ['YAML 1.1', `%YAML 1.1\n---\n${SAMPLE}`],
    ['anchors', SAMPLE.replace('x: [0,', 'x: [&o 0,').replace('y: [0,', '<<: {}, y: [*o,')],
    ['JSON with tabs', JSON.stringify(parse(SAMPLE), null, '\t')],
  ])('%s', (_, input) => {
    expect(parseCase(input)).toStrictEqual(parseCase(SAMPLE));
  });
});

test('a later error gets the line of its key', () => {
  const parsed = parseCase(SAMPLE, { file: 'c.yaml' });
  const error = new CaseError([{ key: ['bodies', 0, 'radius'], message: 'too big' }]);
  expect(locate(error, parsed)).toHaveProperty('message', 'c.yaml:13:42: bodies.0.radius: too big');
});

test('a mangled case is accepted and then stable, or refused with a place', () => {
  const scrap = fc.constantFrom(
    ...'{}[]:,-&*!#"\n\t 0e.',
    '',
    'null',
    '1e400',
    '<<: ',
    '__proto__',
  );
  const cut = fc.tuple(fc.nat(SAMPLE.length), fc.nat(6), scrap);
  const property = fc.property(fc.array(cut, { minLength: 1, maxLength: 3 }), (cuts) => {
    const text = cuts.reduce(
      (text, [at, length, insert]) => text.slice(0, at) + insert + text.slice(at + length),
      SAMPLE,
    );
    const errors = errorsOf(text);
    if (errors.length > 0) expect(errors[0]).toMatch(/^c\.yaml:/);
    else expect(parseCase(JSON.stringify(parseCase(text)))).toStrictEqual(parseCase(text));
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

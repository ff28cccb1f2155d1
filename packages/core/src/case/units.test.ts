import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { type Kind, readQuantity } from './units.ts';

describe('readQuantity', () => {
  test.each<[string, Kind, number]>([
    ['1 cm', 'length', 0.01],
    ['2.5µm', 'length', 2.5e-6],
    ['2.5 μm', 'length', 2.5e-6],
    ['4.05 Å', 'length', 4.05e-10],
    ['−3 mm', 'length', -0.003],
    ['100 ns', 'time', 1e-7],
    ['2 min', 'time', 120],
    ['20 °C', 'temperature', 293.15],
    ['20 ºC', 'temperature', 293.15],
    ['20℃', 'temperature', 293.15],
    ['-40 degF', 'temperature', 233.15],
    ['5 mbar', 'pressure', 500],
    ['760 Torr', 'pressure', 101325],
    ['1 MPa', 'pressure', 1e6],
    ['1 mPa', 'pressure', 1e-3],
    ['36 km/h', 'speed', 10],
    ['1e15 cm⁻³', 'number density', 1e21],
    ['1e21 1/m³', 'number density', 1e21],
    ['1e21 m^-3', 'number density', 1e21],
    ['1.2 g/L', 'density', 1.2],
    ['1 u', 'mass', 1.6605390666e-27],
    ['3 deg', 'angle', 3],
    ['80 %', 'fraction', 0.8],
    ['1E+21', 'number', 1e21],
    ['1.37d21', 'number', 1.37e21],
    ['1.D-04', 'number', 1e-4],
    [' 300 ', 'temperature', 300],
    ['+.5', 'number', 0.5],
  ])('reads %j as a %s', (text, kind, value) => {
    expect(readQuantity(text, kind)).toEqual({ value });
  });

  test.each<[unknown, Kind, RegExp]>([
    ['5 mbar', 'temperature', /is a pressure, but a temperature \(K, °C/],
    ['5 m', 'number', /is a length, but a plain number is needed/],
    ['10 °C', 'temperature difference', /a temperature difference \(K\) is needed/],
    ['5 furlong', 'length', /unknown unit "furlong"; a length \(m, km/],
    ['1 MM', 'length', /unknown unit/],
    ['1 constructor', 'length', /unknown unit/],
    ['1,5', 'length', /decimal point/],
    ['1 000', 'length', /no separators/],
    ['1.234.567', 'length', /no separators/],
    ['1e999', 'length', /finite/],
    ['1e308 km', 'length', /finite/],
    [NaN, 'length', /finite/],
    ['', 'length', /must be a length/],
    [true, 'angle', /must be an angle, not true/],
  ])('refuses %j as a %s', (input, kind, message) => {
    expect(readQuantity(input, kind)).toEqual({ problem: expect.stringMatching(message) });
  });

  test('reads back any number that was written out', () => {
    const number = fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0);
    const property = fc.property(number, fc.constantFrom('e', 'E', 'd', 'D'), (value, letter) => {
      expect(readQuantity(value.toExponential().replace('e', letter), 'time')).toEqual({ value });
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });

  test('gives a finite number or a problem, whatever the text', () => {
    const piece = fc.constantFrom(
      ...'1 0 9 308 . , e d - + − m k K ° C / ^ ³ µ Pa %'.split(' '),
      ' ',
    );
    const text = fc.oneof(fc.string({ unit: piece }), fc.string({ unit: 'binary' }));
    const kind = fc.constantFrom<Kind>('length', 'temperature', 'pressure', 'number');
    const property = fc.property(text, kind, (input, kind) => {
      const reading = readQuantity(input, kind);
      return 'value' in reading ? Number.isFinite(reading.value) : reading.problem.includes(' ');
    });
    fc.assert(property, { seed: 1, numRuns: 3000 });
  });
});

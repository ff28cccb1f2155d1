import { describe, expect, it } from 'vitest';
import type { Domain } from '../case/types.ts';
import { readReference } from './reference.ts';

const LINE: Domain = { x: [0, 1], cells: [2], axisymmetric: false };
const SQUARE: Domain = { ...LINE, y: [0, 1], cells: [2, 2] };

function read(content: string | Buffer, domain = LINE): number[] {
  return [...readReference(Buffer.from(content), 'exact.csv', domain, 'T')];
}

describe('a table as people save it', () => {
  it.each<[string, string | Buffer]>([
    ['clean', 'x,T\n0.25,300.5\n0.75,1400\n'],
    ['byte-order mark, CRLF, empty rows', '\ufeffx,T\r\n\r\n0.25,300.5\r\n,\r\n0.75,1400'],
    ['UTF-16 with tabs', Buffer.from('\ufeffx\tT\n0.25\t300.5\n0.75\t1400', 'utf16le')],
    [
      'a legacy code page, other units',
      Buffer.from('x [mm],T (°C)\n250,27.35\n750,1126.85', 'latin1'),
    ],
    ['semicolons and decimal commas', 'sep=;\nx;T\n0,25;300,5\n0,75;1.400,0'],
    ['quoted decimal commas', '"x","T"\n"0,25","300,5"\n"0,75","1400"'],
    ['a separator of thousands', 'x,T\n0.25,300.5\n0.75,"1,400.0"'],
    [
      'a title, comments and spaces',
      'Couette flow, run 3\n# x (m)   T (K)\n  0.25  3.005d2\n# wall\n  .75  1.4E+03',
    ],
    [
      'other names, columns and order',
      'note, Temperature / K , X,\n"a, b",1400,0.75,\n,300.5,0.25,',
    ],
    ['a fenced block', 'The table:\n```csv\nx,T\n0.25,300.5\n0.75,1400\n```\nIt is in SI.'],
    ['an empty first column', ',x,T\n,0.25,300.5\n,0.75,1400'],
    ['a line break in a cell', '"x\n(mm)",T,note\n250,300.5,"a\r\nb"\n750,1400,'],
    ['blanks in the header alone', '# T x\n300.5,0.25\n1400,0.75'],
    ['blanks in the rows alone', 'T,x\n300.5 0.25\n1400 0.75'],
    ['units after strokes, among blanks', 'x / mm T / K\n250 300.5\n750 1400'],
    ['a tab after the comment mark', '#\tx\tT\tn\n0.25\t300.5\t1\n0.75\t1400\t1'],
    ['a row of units', 'x,T,n\n[cm],-,1/m3\n25,300.5,1\n75,1400,1'],
    ['a time beside the temperature', 't,x,T\n9,0.25,300.5\n9,0.75,1400'],
    ['axes that the case has not', 'x,y,z,T\n0.25,0,0,300.5\n0.75,0,0,1400'],
  ])('%s', (_, content) => {
    expect(read(content)).toEqual([300.5, 1400]);
  });

  it.each([
    ['0.25,300\n0.75,400', 'exact.csv: needs a header row that names the columns x and T'],
    ['x,T\n', 'exact.csv:1: has no rows'],
    ['x,T\n0.25,300\n\n0.75,hot', 'exact.csv:4: T: must be a temperature, not "hot"'],
    ['x,T\n#DIV/0!,300\n0.75,400', 'exact.csv:2: x: must be a length, not "#DIV/0!"'],
    ['x,T\n0.25,\n0.75,400', 'exact.csv:2: T is missing'],
    ['x,T\n0,25,300,5', 'exact.csv:2: has 4 values under 2 names'],
    ['x;T\n0,25;1.400', 'exact.csv:2: T: among decimal commas, the point in "1.400" is unclear'],
    ['x,T\n0.25,"1,400"', 'exact.csv:2: T: cannot read "1,400"'],
    ['x,T (Pa)\n0.25,300', 'is a pressure, but a temperature'],
    ['x position T n\n0.25 300 1e19', 'exact.csv:2: has 3 values under 4 names'],
    ['x,T,note\n0.25,300,"a\nb"\n0.75,,', 'exact.csv:4: T is missing'],
    ['x,T,T\n0.25,300,400', 'exact.csv:1: has two columns for T'],
    ['x,T\n0.25,300\n0.25,400', 'exact.csv:3: gives a second value at 0.25 m'],
    ['x,T\n0.25,300\nx,T\n0.75,400', 'exact.csv:3: repeats the header of line 1'],
    ['x,T\n250,300\n750,400', 'reaches no cell: the case has x from 0 to 1 m'],
  ])('refuses %j', (content, message) => {
    expect(() => read(content)).toThrow(message);
  });
});

describe('on the base cells', () => {
  it('a profile is interpolated, and not extended', () => {
    expect(read('x,T\n0,100\n0.1,100\n0.6,200')).toEqual([130, NaN]);
  });

  it('a profile along one axis holds across the others', () => {
    expect(read('y,T\n0,0\n1,100', SQUARE)).toEqual([25, 25, 75, 75]);
  });

  it('around an axis, r is y', () => {
    expect(read('r,T\n0,0\n1,100', { ...SQUARE, axisymmetric: true })).toEqual([25, 25, 75, 75]);
  });

  it("a field's rows are averaged within each cell, by their volumes", () => {
    const table = 'x,y,volume,T\n0.6,0.1,3,100\n0.9,0.4,1,200\n0.2,0.8,1,7\n5,5,1,9';
    expect(read(table, SQUARE)).toEqual([NaN, 125, 7, NaN]);
  });
});

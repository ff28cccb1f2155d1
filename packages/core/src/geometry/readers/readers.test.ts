import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { CaseError } from '../../case/error.ts';
import { mesherOf, sceneOf, total } from '../../mesh/scenes.test-support.ts';
import { asciiStl, binaryStl, fileOf, trianglesOf } from '../samples.test-support.ts';
import { box } from '../shapes.ts';
import { readShell } from './index.ts';

function cornersIn(content: Uint8Array | string, dimension: 2 | 3 = 2): number[] {
  const { points, elements } = readShell(fileOf(content), dimension);
  return [...elements].flatMap((point) => [...points.subarray(3 * point, 3 * point + dimension)]);
}

const utf16 = (text: string): Uint8Array => new Uint8Array(Buffer.from(`\ufeff${text}`, 'utf16le'));

const fenced = (text: string): string =>
  `Here it is:\n\n\`\`\`text\n${text}\n\`\`\`\nEach vertex is in m.`;

const CSV = 'x,y\n0.25,0.5\n0.75,0.5\n0.5,1\n';
const SPARTA = `a wedge

3 points
3 lines

Points

1 0.25 0.5
2 0.75 0.5 # a comment
3 0.5 1

Lines

1 1 2
2 2 3
3 3 1
`;
const WEDGE = [0.25, 0.5, 0.75, 0.5, 0.75, 0.5, 0.5, 1, 0.5, 1, 0.25, 0.5];
const cube = trianglesOf(box([0.25, 0.25, 0.25], [0.75, 0.75, 0.5]));
const STL = asciiStl(cube);
const OBJ = cube
  .flatMap((corners, t) => [
    ...corners.map((corner) => `v ${corner.join(' ')}`),
    `f ${3 * t + 1} ${3 * t + 2} ${3 * t + 3}`,
  ])
  .join('\n');
const LEDNICER = 'A LENS\n 3. 4.\n\n.2 .5\n.5 .7\n.8 .5\n\n.2 .5\n.4 .4\n.6 .4\n.8 .5\n';

describe('outlines as people save them', () => {
  test.each<[string, Uint8Array | string]>([
    ['plain', CSV],
    ['comments', `## Wedge ##\n#x,y\n${CSV.slice(4)}# the end`],
    ['no header', CSV.slice(4)],
    ['a byte-order mark and CRLF', `\ufeff${CSV.replaceAll('\n', '\r\n')}`],
    ['UTF-16 with tabs', utf16(CSV.replaceAll(',', '\t'))],
    [
      'a title, units and empty rows',
      'Wedge 2, 30°\n\nX (m),Y (m)\n,\n0.25,0.5\n\n0.75,0.5\n0.5,1\n,',
    ],
    ['semicolons and decimal commas', 'sep=;\nx;y\n0,25;0,5\n0,75;0,5\n0,5;1'],
    ['quoted decimal commas', '"0,25","0,5"\n"0,75","0,5"\n"0,5","1"'],
    ['an airfoil table', 'NACA 0012\n  2.5E-01  +.5\n  0.75  5.0d-1\n  0.5  1.'],
    ['other columns, in another order', 'n,r,x,note\n1,0.5,0.25,nose\n2,0.5,0.75,\n3,1,0.5,top'],
    ['a z of 0', '0.25, 0.5, 0\n0.75, 0.5, 0\n0.5, 1, 0'],
    ['an empty first column', 'Wedge\n,x,y\n,0.25,0.5\n,0.75,0.5\n,0.5,1'],
    ['an unnamed index, with tabs', '\tr\tx\tnote\n0\t0.5\t0.25\t\n1\t0.5\t0.75\t\n2\t1\t0.5\ttop'],
    ['tabs that line up', 'r\t\tx\n0.5\t0.25\n0.5\t0.75\n1\t\t0.5'],
    ['a line break in a cell', '"r\n(m)",x,note\n0.5,0.25,"a\nb"\n0.5,0.75,"\n1,0.5,"'],
    ['a Markdown table', '| r | x |\n|---|---|\n| 0.5 | 0.25 |\n| 0.5 | 0.75 |\n| 1 | 0.5 |'],
    ['other separators in notes', 'x,y,note\n0.25,0.5,a;b\n0.75,0.5,a\tb\n0.5,1,1 2'],
    ['wide digits', '０．２５,０．５\n0.75,0.5\n0.5,1'],
    ['a fenced block', fenced(CSV)],
    ['a point after a fenced block', '```\n0.25,0.5\n0.75,0.5\n```\n0.5,1'],
    ['a title that mentions x and y', `Plot of x against y\n${CSV.slice(4)}`],
    ['a comment that mentions r and x', `# The radius r as a function of x\n${CSV.slice(4)}`],
    ['an airfoil named X', `Clark X\n${CSV.slice(4)}`],
    ['a name that only begins with x', 'x_err,x,y\n9,0.25,0.5\n9,0.75,0.5\n9,0.5,1'],
    ['SPARTA', SPARTA],
    ['SPARTA in a fenced block', fenced(SPARTA)],
    ['SPARTA in capitals and UTF-16', utf16(SPARTA.toUpperCase())],
    [
      'SPARTA with types and no points',
      '\n3 lines\nLines\n1 7 .25 .5 .75 .5\n2 7 .75 .5 .5 1\n3 7 .5 1 .25 .5',
    ],
  ])('%s', (_, content) => expect(cornersIn(content)).toEqual(WEDGE));
});

describe('a header names the columns', () => {
  const SEPARATORS = [',', ', ', ',\t', ';', '\t', ' ', '   ', '|'];
  test.each([
    ['', ['r', 'x']],
    ['', ['Y (mm)', 'X (mm)']],
    ['', ['r / mm', 'x / mm']],
    ['', ['r mm', 'x mm']],
    ['', ['"radius"', '"z"']],
    ['', ['n', 'r', 'x']],
    ['# ', ['r', 'x']],
    ['#\t', ['n', 'y', 'x']],
    ['% columns: ', ['r', 'x']],
    ['VARIABLES = ', ['"R"', '"X"']],
  ])('%j%j, whatever parts it and the rows', (lead, names) => {
    const rows = [
      [7, 0.5, 0.25],
      [8, 0.5, 0.75],
      [9, 1, 0.5],
    ].map((row) => row.slice(-names.length));
    for (const above of SEPARATORS) {
      for (const below of SEPARATORS) {
        const text = [lead + names.join(above), ...rows.map((row) => row.join(below))].join('\n');
        expect(cornersIn(text), text).toEqual(WEDGE);
      }
    }
  });

  test('one of two is enough', () => {
    expect(cornersIn('radius,length\n0.5,0.25\n0.5,0.75\n1,0.5')).toEqual(WEDGE);
  });
});

describe('triangles as people save them', () => {
  const rows = cube.map((corners, t) => `${t + 1} ${corners.flat().join(' ')}`);
  test.each<[string, Uint8Array | string]>([
    ['ASCII', STL],
    ['capitals, CR and UTF-16', utf16(STL.toUpperCase().replaceAll('\n', '\r'))],
    ['decimal commas', STL.replaceAll('.', ',')],
    ['a fenced block', fenced(STL)],
    ['one line', STL.replaceAll('\n', ' ')],
    ['a name like a keyword', STL.replaceAll('sample', 'vertex test')],
    ['binary', binaryStl(cube)],
    ['binary with padding', Uint8Array.from([...binaryStl(cube, 'solid'), 0, 0])],
    ['binary without a count', binaryStl(cube).fill(0, 80, 84)],
    ['OBJ', OBJ],
    ['OBJ in capitals and UTF-16, with CR', utf16(OBJ.toUpperCase().replaceAll('\n', '\r'))],
    ['OBJ with decimal commas', OBJ.replaceAll('.', ',')],
    ['OBJ in a fenced block', fenced(OBJ)],
    ['OBJ that counts back', OBJ.replace(/f .*/g, 'f -3 -2 -1')],
    ['OBJ with its faces first', [...OBJ.match(/f.*/g), ...OBJ.match(/v.*/g)].join('\n')],
    ['OBJ with colours and comments', OBJ.replace(/v.*/g, '$& 1 0 0 # red')],
    ['OBJ with joined lines', OBJ.replace(/^(\S+ \S+) /gm, '$1 \\\n')],
    [
      'OBJ with textures, normals and lines',
      `# C:\\\n${OBJ.replace(/f (\d+) (\d+) (\d+)/g, 'vt 0 1\nvn 0 0 1\nl 1 2\nf $1/1 $2//1 $3/1/1')}`,
    ],
    ['SPARTA', ['cube', '12 triangles', 'Triangles', '', ...rows].join('\n')],
  ])('%s', (_, content) => expect(cornersIn(content, 3)).toEqual(cube.flat(2)));
});

const solidVolume = (space, text) =>
  1 - total(mesherOf(sceneOf(space, 2, [fileOf(text)])).baseMesh().volume);

test('the faces of an OBJ file may be concave, whichever corner comes first', () => {
  const ell = [0.2, 0.2, 0.8, 0.2, 0.8, 0.4, 0.4, 0.4, 0.4, 0.8, 0.2, 0.8];
  const six = [0, 1, 2, 3, 4, 5];
  for (const first of six) {
    const at = (k) => ((k + first) % 6) + 1;
    const text = [
      ...[0.3, 0.6].flatMap((x) => six.map((k) => `v ${x} ${ell[2 * k]} ${ell[2 * k + 1]}`)),
      ...[0, 6].map((end) => `f ${six.map((k) => at(k) + end).join(' ')}`),
      ...six.map((k) => `f ${at(k)} ${at(k + 1)} ${at(k + 1) + 6} ${at(k) + 6}`),
    ].join('\n');
    expect(solidVolume('3D', text)).toBeCloseTo(0.3 * (0.6 * 0.6 - 0.4 * 0.4), 8);
  }
});

test("an OBJ file's objects, groups and materials name its parts", () => {
  const face = 'f 1 2 3\n';
  const text = `${OBJ.slice(0, OBJ.indexOf('f'))}${face}o bus\ng left wing\n${face}g\nusemtl Foil #2\n${face}`;
  const [bare, grouped, coated] = readShell(fileOf(text), 3).partNames();
  expect(bare).toEqual([]);
  expect(grouped).toEqual(['bus', 'left wing', 'left', 'wing']);
  expect(coated).toEqual(expect.arrayContaining(['bus', 'Foil #2']));
  expect(coated).not.toContain('wing');
});

describe("an airfoil in Lednicer's form", () => {
  test.each([
    ['as it is published', LEDNICER],
    [
      'with whole counts, commas and no title',
      LEDNICER.replace('A LENS\n 3. 4.', '3 4').replaceAll(' ', ','),
    ],
    [
      'with sides that begin a little apart',
      LEDNICER.replace('3. 4.\n\n.2 .5', '3. 4.\n.2003 .5002'),
    ],
    ['without its counts', LEDNICER.replace(' 3. 4.', '')],
  ])('%s', (_, text) => expect(solidVolume('2D', text)).toBeCloseTo(0.06 + 0.04, 8));

  test('is not an outline whose first point only looks like counts', () => {
    expect(cornersIn('2 2\n0 2\n0 0\n1 0\n2 1').slice(0, 4)).toEqual([2, 2, 0, 2]);
  });
});

test.each<[Uint8Array | string, RegExp]>([
  [OBJ.replace('f 1 2 3', 'f 1 2 37'), /line 4: there is no vertex 37; the file has 36/],
  [OBJ.replace('f 1 2 3', 'f 1 2 -4'), /line 4: "-4" names no vertex/],
  [OBJ.replace('f 1 2 3', 'f 0 1 2'), /line 4: "0" names no vertex/],
  [OBJ.replace('f 1 2 3', 'f 1 2'), /line 4: a face needs 3 to 10000 corners/],
  [`${OBJ}\nv 1 nan 0`, /line 49: "nan" is not a finite number/],
  [`${OBJ}\nsurf 0 1 0 1 1 2 3 4`, /line 49: .*free-form/],
  [OBJ.replace(/f.*/g, ''), /no faces/],
  ['', /empty/],
  [CSV.replace('0.75', 'O.75'), /line 3: "O.75" is not a finite number/],
  [CSV.slice(4).replace('0.25', 'O.25') + '0,1', /line 1: "O.25" is not a finite number/],
  [CSV.replace('0.25', '#DIV/0!'), /line 2: "#DIV\/0!" is not a finite number/],
  [CSV.slice(4).replace('0.25', '#N/A'), /line 1: "#N\/A" is not a finite number/],
  [CSV.replaceAll('.', ','), /line 2: .*semicolons/],
  ['1,0.2,0.5\n2,0.7,0.5\n3,0.5,1', /line 1: .*name the columns/],
  [CSV.slice(4).replace('0.25', 'n/a') + '0,1', /line 1: "n\/a" is not a finite number/],
  [CSV.slice(4).replace('0.25', '') + '0,1', /line 1: expected x and y/],
  [fenced(CSV.replace('0.75', 'O.75')), /line 6: "O.75"/],
  ['n x y\n1 0.25 0.5\n2 0.5\n3 0.5 1', /line 3: .*fewer columns than the header/],
  ['r outer x\n0.5 0.25\n0.5 0.75\n1 0.5', /line 1: .*give each column one name/],
  ['x y x y\n0 0 2 0\n1 0 3 0\n0 1 2 1', /line 1: two columns are named "x"/],
  ['0\t0\n1,200\t0\n0\t0.5', /line 2: .*the comma in "1,200" is unclear/],
  [SPARTA + SPARTA, /line 22: this is a second section Points/],
  [STL.replace('vertex', 'vertex 1'), /line 4: a vertex needs x, y and z/],
  [binaryStl(cube).fill(8, 80, 81), /promises 8 triangles, but holds more/],
  [Uint8Array.from([...binaryStl(cube), ...binaryStl(cube)]), /promises 12 .* holds more/],
  [SPARTA.replace('2 2 3', '2 2 4'), /line 15: there is no point 4/],
  [SPARTA.replace('3 lines', '4 lines'), /line 4: 4 lines are promised, but the file lists 3/],
  [STL.replace('0.75', '1e999'), /line \d+: "1e999" is not a finite number/],
  [STL.replace(/ *vertex.*\n/, ''), /line 6: a facet needs 3 vertices/],
  [binaryStl(cube).subarray(0, 500), /promises 12 triangles, but holds 8/],
  [Uint8Array.of(0x1f, 0x8b, 8, 0), /compressed/],
])('a faulty file is refused with its place (%#)', (content, message) => {
  expect(() => cornersIn(content)).toThrow(message);
});

test.each<['2D' | '3D', Uint8Array | string]>([
  ['2D', CSV],
  ['2D', SPARTA],
  ['2D', LEDNICER],
  ['3D', OBJ],
  ['3D', STL],
  ['3D', binaryStl(cube)],
])('a damaged file gives a mesh or an error that names the body (%#)', (space, content) => {
  const clean = fileOf(content).data!;
  const byte = fc.oneof(fc.nat(255), fc.constantFrom(...Buffer.from('0159e-.,; \n"')));
  const place = fc.noBias(fc.nat(clean.length));
  const edit = fc.tuple(place, fc.nat(3), fc.array(byte, { maxLength: 3 }));
  const outcomes = new Set<string>();
  const property = fc.property(fc.array(edit, { minLength: 1, maxLength: 3 }), (edits) => {
    const bytes = [...clean];
    for (const [at, removed, added] of edits) bytes.splice(at, removed, ...added);
    try {
      const gas = total(
        mesherOf(sceneOf(space, 2, [fileOf(Uint8Array.from(bytes))])).baseMesh().volume,
      );
      expect(gas).toBeGreaterThan(0);
      expect(gas).toBeLessThan(1 + 1e-9);
      outcomes.add('mesh');
    } catch (error) {
      if (!(error instanceof CaseError)) throw error;
      expect(error.problems[0].key).toEqual(['bodies', 0, 'file']);
      outcomes.add('error');
    }
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
  expect(outcomes.size).toBe(2);
});

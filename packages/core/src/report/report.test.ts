import { inflateSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { sampleResults, sampleTemperature } from '../output/results.fixture.ts';
import { fieldMap } from './maps.ts';
import { fillBodies } from './outline.ts';
import { planeView } from './plane-view.ts';
import { SOLID } from './plot/colour-map.ts';
import type { MapView, Segment } from './plot/map-chart.ts';
import { renderReport } from './report.ts';
import { surfacePath } from './surface-path.ts';

function pixelAt({ width, height }: MapView['picture'], x: number, y: number): number {
  return Math.floor((height * (1 - y)) / 2) * width + Math.floor((width * (x + 1)) / 2);
}

/** Without the script, and without base64, in which any word may turn up. */
const withoutCode = (html: string): string =>
  html.replace(/<script>.*<\/script>/s, '').replace(/[\w+/]{200,}/g, '');

describe('the page', () => {
  it('opens with the totals, then what to distrust, then the pictures', async () => {
    const headings = (await renderReport(sampleResults(2))).match(/(?<=<h2>).*(?=<\/h2>)/g);
    expect(headings?.slice(0, 3)).toEqual(['Totals', 'What to distrust', 'Fields']);
  });

  it('links to each figure as a file of its own', async () => {
    const html = await renderReport(sampleResults(2, { name: '50 % <b> #1' }));
    const figures = [
      ...html.matchAll(/<figure[^>]*>(.*?)<a download="(.*?)" href="[^,]*,(.*?)">/gs),
    ];
    expect(figures.map(([, , name]) => name)).toContain('Mach-number.svg');
    for (const [, chart, , file] of figures) expect(decodeURIComponent(file)).toBe(chart);
  });

  it.each([
    [1, ['Profiles', 'T (K)', 'x (m)', 'n (10²⁰ m⁻³)', 'Force x (N/m²)', 't (ms)']],
    [
      2,
      ['Fields', 'Mach number', 'y (m)', 'Heat flux on diamond', 'Drag coefficient', 'Heat (W/m)'],
    ],
    [
      3,
      [
        'Slice at z = 0 m',
        'Slice at x = 0 m',
        'Pressure on the bodies',
        'Force along z',
        'Heat (W)',
      ],
    ],
  ])('in %i dimensions has its plots with units, and loads nothing', async (dimension, texts) => {
    const html = await renderReport(sampleResults(dimension));
    for (const text of [...texts, 'diamond is only a sample']) expect(html).toContain(text);
    expect(withoutCode(html)).not.toMatch(/NaN|Infinity|undefined|(href|src)="(?!data:)/);
    expect(html.match(/<script/g) ?? []).toHaveLength(dimension === 3 ? 1 : 0);
  });

  it('gives the mean free path of the gas that a pressure face lets in', async () => {
    const results = sampleResults(1);
    const spec = results.summary.case;
    spec.gas = { ...spec.gas, diameter: 4e-10, omega: 0.5 };
    spec.boundaries.xMin = { type: 'pressure', pressure: 0.1, temperature: 300 };
    // kT / (√2 π d² p) for hard spheres.
    expect(await renderReport(results)).toContain('0.0583 m');
  });

  it('keeps names as text', async () => {
    const html = await renderReport(sampleResults(2, { name: '"><em>nose' }));
    expect(html).toContain('<h1>&#34;&#62;&#60;em&#62;nose</h1>');
    expect(html).not.toContain('<em>');
  });

  it.each([1, 2, 3])('draws a domain in %i dimensions that the gas has left', async (dimension) => {
    const results = sampleResults(dimension);
    for (const name of ['n', 'T', 'p', 'ux', 'uy', 'particles'] as const)
      results.fields[name].fill(0);
    expect(withoutCode(await renderReport(results))).not.toMatch(/NaN|Infinity/);
  });

  it('stays under 2 MB for 100,000 cells of noise', async () => {
    const results = sampleResults(2, { cells: 317 });
    let state = 1;
    for (const name of [
      'n',
      'T',
      'p',
      'ux',
      'uy',
      'particles',
      'dtOverTau',
      'cellOverMfp',
    ] as const) {
      results.fields[name] = results.fields[name].map(() => (state = (state * 48271) % 2147483647));
    }
    expect((await renderReport(results)).length).toBeLessThan(2e6);
  });
});

describe('a map', () => {
  it('shows the cell at each place, also a refined one, and the body', () => {
    const results = sampleResults(2);
    const { picture } = planeView(results);
    const shown = (x: number, y: number): number => picture.rows[pixelAt(picture, x, y)];
    expect(results.fields.T[shown(0.7, -0.3)]).toBe(sampleTemperature([0.625, -0.375, 0]));
    expect(results.fields.T[shown(-0.99, -0.8)]).toBe(sampleTemperature([-0.9375, -0.8125, 0]));
    expect(picture.rows.filter((row) => row === SOLID).length / picture.rows.length).toBeCloseTo(
      1 / 8,
      2,
    );
  });

  it('gives all cells of a coarse mesh equally many pixels, and a fine one twice those of the page', () => {
    const results = sampleResults(2);
    const { domain } = results.summary.case;
    domain.refine = undefined;
    domain.cells = [30, 70];
    // On the page the map is 380 pixels square.
    expect(planeView(results).picture).toMatchObject({ width: 390, height: 420 });
    domain.refine = { levels: 4, minParticles: 40 };
    expect(planeView(results).picture).toMatchObject({ width: 480, height: 760 });
  });

  it('slices cells and body at its level', () => {
    const results = sampleResults(3);
    const { picture } = planeView(results, { axes: [0, 2], level: 0.2 });
    expect(results.fields.T[picture.rows[pixelAt(picture, 0.7, -0.3)]]).toBe(
      sampleTemperature([0.625, 0.125, -0.375]),
    );
    // The section is a square with a diagonal of 0.6, in a domain of area 4.
    expect(picture.rows.filter((row) => row === SOLID).length / picture.rows.length).toBeCloseTo(
      0.045,
      3,
    );
  });

  it('fills a body whose outline is open, as a floor across the domain is', () => {
    const picture = { width: 2, height: 4, rows: new Int32Array(8) };
    const floor: Segment = { from: [0, 0.25], to: [1, 0.25], normal: [0, 1] };
    fillBodies(
      picture,
      [floor],
      [
        [0, 1],
        [0, 1],
      ],
    );
    expect([...picture.rows]).toEqual([0, 0, 0, 0, 0, 0, SOLID, SOLID]);
  });

  it('gives a hypersonic Mach number a log scale, from 0.1 up', async () => {
    const results = sampleResults(2);
    results.fields.ux = results.fields.x.map((x) => (x < 0 ? 7000 : 0));
    const { text } = await fieldMap(results, planeView(results), 'mach');
    expect(text).toMatch(/>0\.1<.*>1<.*>10</);
  });

  it('colours a cell by its place on the bar', async () => {
    const results = sampleResults(2);
    const view = planeView(results);
    const { text } = await fieldMap(results, view, 'T');
    const png = Buffer.from(/base64,([^"]*)/.exec(text)?.[1] ?? '', 'base64');
    const bytes = inflateSync(png.subarray(png.indexOf('IDAT') + 4));
    const pixel = pixelAt(view.picture, 0.7, -0.3);
    const level = bytes[pixel + 1 + Math.floor(pixel / view.picture.width)];
    const [min, max] = [Math.min(...results.fields.T), Math.max(...results.fields.T)];
    expect(level).toBe(Math.floor((128 * (343.75 - min)) / (max - min)));
    // Every PNG ends on this checksum.
    expect(png.subarray(-4).toString('hex')).toBe('ae426082');
  });
});

it('walks round a body from its nose, over the top', () => {
  const results = sampleResults(2);
  const { elements, length } = surfacePath(results, 'diamond');
  const signs = elements.map((e) => [results.loads.x[e], results.loads.y[e]].map(Math.sign));
  expect(signs).toEqual([
    [-1, 1],
    [1, 1],
    [1, -1],
    [-1, -1],
  ]);
  expect(length).toBeCloseTo(2 * Math.SQRT2);
});

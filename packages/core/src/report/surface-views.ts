/** The loads on the bodies and walls of a 3D run, each seen from two opposite sides. */
import { type Fragment, type Markup, markup } from '../output/markup.ts';
import type { Results } from '../simulation/results.ts';
import { bodyElements, cornersOf } from './outline.ts';
import { gallery, note, section } from './page.ts';
import { extentOf } from './plot/axis.ts';
import { colourMap } from './plot/colour-map.ts';
import { chart, rules, tenths } from './plot/frame.ts';
import { type Camera, cameraAt, dot, project } from './plot/projection.ts';
import { LOADS } from './quantities.ts';

const AREA = { left: 16, right: 286, top: 36, bottom: 306 };
const PIXELS = 540;

const CAMERAS: Record<string, Camera> = {
  'from −x': cameraAt(Math.PI + 0.65, 0.45),
  'from +x': cameraAt(0.65, -0.45),
};

/** Shows which way the axes point. */
function triad([right, up]: Camera): Markup {
  const [x, y] = [AREA.left + 26, AREA.bottom + 26];
  const arms = ['x', 'y', 'z'].map((name, axis) => {
    const tip = (length: number): number[] =>
      [x + length * right[axis], y - length * up[axis]].map(tenths);
    const [labelX, labelY] = tip(30);
    return markup`${rules(`M${x} ${y}L${tip(20).join(' ')}`)}<text x="${labelX}" y="${labelY}" dy="4" text-anchor="middle">${name}</text>`;
  });
  return markup`${arms}`;
}

async function views(results: Results, what: string, elements: number[]): Promise<Fragment> {
  if (elements.length === 0) return false;
  const { pressure, heatFlux, shearX, shearY, shearZ, nx, ny, nz } = results.loads;
  const shear = shearX.map((x, element) => Math.hypot(x, shearY[element], shearZ[element]));
  const columns = { pressure, heatFlux, shear };
  const sides = Object.entries(CAMERAS).map(async ([side, camera]) => {
    // Leaving out what faces away opens a box of walls, so that one looks in.
    const polygons = elements
      .filter((element) => dot([nx[element], ny[element], nz[element]], camera[2]) > 0)
      .map((row) => ({ row, corners: cornersOf(results, row) }));
    if (polygons.length === 0) return false;
    const picture = project(polygons, camera, PIXELS);
    const charts = (['pressure', 'heatFlux', 'shear'] as const).map(async (load) => {
      const values = columns[load];
      const range = extentOf([elements.map((element) => values[element])]);
      const bar = { ...AREA, left: AREA.right + 16 };
      const map = await colourMap(picture, { ...LOADS[load], values, range }, AREA, bar);
      const title = `${LOADS[load].title} on the ${what}, ${side}`;
      return chart(title, 400, AREA.bottom + 56, [map, triad(camera)]);
    });
    return gallery(await Promise.all(charts));
  });
  return Promise.all(sides);
}

export async function surfaceViewSection(results: Results): Promise<Fragment> {
  const all = [...results.loads.surface.keys()];
  if (all.length === 0) return false;
  const bodies = new Set(bodyElements(results));
  const walls = all.filter((element) => !bodies.has(element));
  return section(
    'Loads on the surfaces',
    note('Heat flux is positive into the wall. Walls are seen from the side of the gas.'),
    await views(results, 'bodies', [...bodies]),
    await views(results, 'walls', walls),
  );
}

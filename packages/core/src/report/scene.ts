/** The view of a 3D run that one can turn: its data, its controls and its colour bars. `viewer/` draws it. */
import { base64 } from '../output/base64.ts';
import { type Fragment, type Markup, markup } from '../output/markup.ts';
import { drawnLoads, type Quantity, valuesOf } from '../results/columns.ts';
import type { Results } from '../results/types.ts';
import { cornersOfBox, domainBox } from './coordinates.ts';
import { scalarFields, slicesOf } from './maps.ts';
import { bodyElements, cornersOf } from './outline.ts';
import { note, section } from './page.ts';
import { overPatches } from './patches.ts';
import { finestCount } from './plane-view.ts';
import { type Extent, extentOf } from './plot/axis.ts';
import { colourBar, levelsOf, paletteOf, pictureAddress, scaleOver } from './plot/colour-map.ts';
import { chart } from './plot/frame.ts';
import { boxAround } from './plot/projection.ts';
import type { Scale } from './plot/scale.ts';
import { valuesToDraw } from './trust.ts';
import { type SceneData, STEPS } from './viewer/data.ts';

/** With more elements, corners are joined on a grid of so many steps, and the triangles that vanish are dropped. */
const MOST = { elements: 200_000, steps: 255 };
/** Along each side of a slice's picture: the most, and those for each of the finest cells. */
const SLICE_PIXELS = { most: 384, aCell: 8 };

const HINT = 'Drag to turn, and scroll or pinch to zoom. The arrow keys, + and − do the same.';

const textOf = ({ buffer }: Uint8Array | Uint16Array): string =>
  new TextDecoder().decode(base64(new Uint8Array(buffer)));

/** The corners, and each triangle's element. */
function trianglesOf(results: Results, elements: number[], box: Extent[]): [Uint16Array, number[]] {
  const steps = elements.length > MOST.elements ? MOST.steps : STEPS;
  const snap = (at: number, axis: number): number =>
    (STEPS / steps) *
    Math.round((steps * (at - box[axis][0])) / (box[axis][1] - box[axis][0] || 1));
  const differ = (a: number[], b: number[]): boolean => a.some((at, axis) => at !== b[axis]);
  const [corners, owners]: number[][] = [[], []];
  for (const element of elements) {
    const [a, ...others] = cornersOf(results, element).map((corner) => corner.map(snap));
    for (let last = 1; last < others.length; last++) {
      const [b, c] = [others[last - 1], others[last]];
      if (!(differ(a, b) && differ(b, c) && differ(c, a))) continue;
      corners.push(...a, ...b, ...c);
      owners.push(element);
    }
  }
  return [Uint16Array.from(corners), owners];
}

function choice(name: string, label: string, titles: string[], chosen = 0): Markup {
  const options = titles.map(
    (title, at) => markup`<option value="${at}"${at === chosen && ' selected'}>${title}</option>`,
  );
  return markup`<label>${label} <select name="${name}">${options}</select></label>`;
}

async function legend(kind: string, at: number, quantity: Quantity, scale: Scale): Promise<Markup> {
  const bar = await colourBar(scale, quantity, { left: 14, top: 36, bottom: 186 });
  return markup`<div data-${kind}="${at}">${chart(quantity.title, 170, 200, bar)}</div>`;
}

export async function sceneSection(results: Results): Promise<Fragment> {
  const { case: spec } = results.summary;
  const bodies = bodyElements(results);
  const elements = bodies.length > 0 ? bodies : [...results.loads.surface.keys()];
  const domain = domainBox(spec.domain);
  const box = elements.length > 0 ? boxAround(elements, (one) => cornersOf(results, one)) : domain;
  const [corners, owners] = trianglesOf(results, elements, box);
  const patched = overPatches(results.loads, elements);
  const legends: Promise<Markup>[] = [];

  const loads = (elements.length > 0 ? drawnLoads(spec) : []).map((load, at) => {
    const all = valuesOf(patched.loads, load, spec);
    const values = Float64Array.from(owners, (element) => all[element]);
    // The scheme for heat begins in black, which would hide the shading.
    const scale = scaleOver([], { ...load, scheme: undefined, values, range: extentOf([values]) });
    legends.push(legend('load', at, load, scale));
    return {
      title: load.title,
      palette: paletteOf(scale),
      levels: textOf(levelsOf(scale, values)),
    };
  });

  const finest = Math.max(...[0, 1, 2].map((axis) => finestCount(spec.domain, axis)));
  const side = Math.min(SLICE_PIXELS.most, SLICE_PIXELS.aCell * finest);
  const slices = slicesOf(results, [side, side]);
  const pictures = slices.map(({ view }) => view.picture);
  const fields = scalarFields(spec).map((field, at) => {
    const colours = { ...field, ...valuesToDraw(results.fields, field, spec) };
    const scale = scaleOver(pictures, colours);
    legends.push(legend('field', at, field, scale));
    return { ...colours, scale };
  });
  const sliced = slices.map(async ({ view, axis, level }) => {
    const addresses = fields.map(({ scale, values }) =>
      pictureAddress(view.picture, scale, values),
    );
    return { axis, level, pictures: await Promise.all(addresses) };
  });

  const data: SceneData = {
    box: cornersOfBox(box),
    domain: cornersOfBox(domain),
    corners: textOf(corners),
    loads: loads.map(({ palette, levels }) => ({ palette, levels })),
    slices: await Promise.all(sliced),
  };
  const titles = (all: { title: string }[]): string[] => all.map(({ title }) => title);
  const controls = [
    loads.length > 0 && choice('load', 'Surface', titles(loads)),
    choice('slice', 'Slice', [...slices.map(({ place }) => place), 'None'], 1),
    choice('field', 'Field', titles(fields)),
    markup`<button type="button">Save picture</button>`,
  ];
  return section(
    'The flow in 3D',
    note(patched.remark ? `${HINT} ${patched.remark} are shown on the surface.` : HINT),
    markup`<div class="scene" data-scene="${JSON.stringify(data)}">
<form>${controls}</form>
<canvas tabindex="0" role="img" aria-label="The surfaces and a slice of the flow"></canvas>
<p role="status">This view needs scripts and WebGL. The pictures below do not.</p>
<div class="charts">${await Promise.all(legends)}</div>
</div>
`,
  );
}

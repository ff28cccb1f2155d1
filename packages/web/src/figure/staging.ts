/** Puts the surfaces and the slice of a frame onto the stage, which draws them with WebGL. */
import {
  boxAround,
  cornersOf,
  cornersOfBox,
  domainBox,
  type Extent,
  type Picture,
  printQuantity,
} from '@rarefy/core/internal';
import type { Stage } from '@rarefy/core/stage';
import type { Frame } from '../engine/protocol.ts';
import { type ColourScale, coloursOf } from './colours.ts';
import { describeAt, drawPlane, type FieldMap } from './plane.ts';
import type { Reading, Sheet } from './sheet.ts';

/** Along the longer side of a slice, in the pixels by which lines are measured. */
const SLICE_PIXELS = 320;
const SLICE_SHARPNESS = 3;

/** Elements of surfaces, coloured by a load. */
export interface Solid {
  title: string;
  remark?: string;
  elements: number[];
  values: Float64Array;
  scale: ColourScale;
  describe: (element: number) => Reading;
}

/** With a map, that is a slice and the domain's edges are drawn too. */
export interface Scene {
  frame: Frame;
  solid?: Solid;
  map?: FieldMap;
}

export function domainOf({ summary }: Frame): Extent[] {
  return domainBox(summary.case.domain);
}

/** Each element as a fan of triangles, and the element of each of those. */
function trianglesOf(frame: Frame, elements: number[]): [Float32Array, number[]] {
  const [corners, owners]: number[][] = [[], []];
  for (const element of elements) {
    const [first, ...others] = cornersOf(frame, element);
    for (let last = 1; last < others.length; last++) {
      corners.push(...first, ...others[last - 1], ...others[last]);
      owners.push(element);
    }
  }
  return [Float32Array.from(corners), owners];
}

export class Staging {
  /** The box of the surfaces, or without any the domain. */
  box: Extent[] = [];
  private shown?: { scene: Scene; inks: Sheet['inks']; cells?: Picture };
  private owners: number[] = [];
  private aimedAt = '';
  private readonly pen = document.createElement('canvas').getContext('2d')!;

  constructor(readonly stage: Stage) {}

  /** While only the camera moves, this does nothing. */
  show(scene: Scene, sheet: Sheet): void {
    if (scene === this.shown?.scene && sheet.inks === this.shown.inks) return;
    const { frame, solid, map } = scene;
    if (frame.meshId !== this.shown?.scene.frame.meshId) this.shape(scene);
    if (solid) {
      const bytes = new Uint8Array(coloursOf(solid.scale, solid.values).buffer);
      this.stage.surfaces.paint((triangle, channel) => bytes[4 * this.owners[triangle] + channel]);
    }
    this.shown = { scene, inks: sheet.inks, cells: map && this.slice(map, sheet) };
  }

  /** The place is given as shares of the stage's picture, from its top left corner. */
  read(across: number, down: number): Reading | undefined {
    const hit = this.stage.pick(across, down);
    if (!hit || !this.shown) return undefined;
    const { scene, cells } = this.shown;
    if (hit.triangle !== undefined) return scene.solid?.describe(this.owners[hit.triangle]);
    const { map, frame } = scene;
    if (!map || !cells) return undefined;
    const { axes } = map.plane;
    const [u, v] = axes.map((axis) => {
      const [min, max] = domainOf(frame)[axis];
      return (hit.point[axis] - min) / (max - min);
    });
    const place = axes.map(
      (axis) => `${'xyz'[axis]} = ${printQuantity(hit.point[axis], 'm', 0, 3)}`,
    );
    return { place: place.join(', '), rows: describeAt(map, cells, u, v) };
  }

  private shape({ frame, solid, map }: Scene): void {
    const [corners, owners] = trianglesOf(frame, solid?.elements ?? []);
    this.stage.surfaces.shape(corners);
    this.owners = owners;
    const domain = domainOf(frame);
    this.box = solid ? boxAround(solid.elements, (element) => cornersOf(frame, element)) : domain;
    // A case that starts again with another gas or mesh keeps the visitor's point of view.
    const aim = [...this.box, ...domain]
      .flat()
      .map((at) => at.toPrecision(3))
      .join();
    if (aim !== this.aimedAt) this.stage.aim(cornersOfBox(this.box), map && cornersOfBox(domain));
    this.aimedAt = aim;
  }

  private slice(map: FieldMap, sheet: Sheet): Picture {
    const { pen } = this;
    const { axes, level } = map.plane;
    const domain = domainOf(map.frame);
    const sides = axes.map((axis) => domain[axis][1] - domain[axis][0]);
    const [width, height] = sides.map((side) =>
      Math.max(SLICE_PIXELS / 8, Math.round((SLICE_PIXELS * side) / Math.max(...sides))),
    );
    Object.assign(pen.canvas, { width: SLICE_SHARPNESS * width, height: SLICE_SHARPNESS * height });
    pen.scale(SLICE_SHARPNESS, SLICE_SHARPNESS);
    const area = { left: 0, right: width, top: 0, bottom: height };
    const cells = drawPlane({ ...sheet, pen, width, height, sharpness: 2 }, map, area);
    const cut = { domain: cornersOfBox(domain), axis: 3 - axes[0] - axes[1], level: level! };
    this.stage.slice.show(pen.canvas, cut);
    return cells;
  }
}

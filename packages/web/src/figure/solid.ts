/** The surfaces of a 3D run, coloured by a load and seen from any side. */
import {
  type Camera,
  cameraAt,
  cornersOf,
  dot,
  type Picture,
  project,
} from '@rarefy/core/internal';
import type { Frame } from '../engine/protocol.ts';
import { BAR_ROOM, type ColourScale, coloursOf, drawBar, drawPicture } from './colours.ts';
import { type Area, type Figure, type Reading, rule, type Sheet, write } from './sheet.ts';

const MOST_PIXELS_ACROSS = 900;
const NARROW = 520;

/** How much darker a face is when seen edge-on. Without shading, a shape is hard to read. */
const SHADE = 0.3;

export interface Solid {
  title: string;
  remark?: string;
  frame: Frame;
  elements: number[];
  values: Float64Array;
  scale: ColourScale;
  /** Where the viewer stands, in degrees: round z from upstream, and above the xy plane. */
  turn: number;
  tilt: number;
  describe: (element: number) => Reading;
}

const pictures = new WeakMap<HTMLCanvasElement, { key: string; picture: Picture }>();

function pictureOf(
  sheet: Sheet,
  solid: Solid,
  camera: Camera,
  facing: number[],
  side: number,
): Picture {
  const { frame, elements, turn, tilt } = solid;
  const size = Math.min(MOST_PIXELS_ACROSS, Math.ceil(1.5 * side * sheet.sharpness));
  const key = [frame.meshId, elements.length, turn, tilt, size].join();
  const known = pictures.get(sheet.pen.canvas);
  if (known?.key === key) return known.picture;
  // Leaving out what faces away opens a box of walls, so that one looks in.
  const seen = elements.filter((element) => facing[element] > 0);
  const picture = project(seen, (element) => cornersOf(frame, element), camera, size);
  pictures.set(sheet.pen.canvas, { key, picture });
  return picture;
}

function drawTriad(sheet: Sheet, [right, up]: Camera, x: number, y: number): void {
  for (const [axis, name] of ['x', 'y', 'z'].entries()) {
    rule(sheet, sheet.inks.faint, [[x, y, x + 22 * right[axis], y - 22 * up[axis]]], 1.3);
    write(sheet, name, x + 31 * right[axis], y - 31 * up[axis], { align: 'center' });
  }
}

export function solidView(solid: Solid): Figure {
  return (sheet) => {
    const isNarrow = sheet.width < NARROW;
    const room: Area = {
      left: 24,
      right: sheet.width - (isNarrow ? 24 : BAR_ROOM.beside + 8),
      top: 34,
      bottom: sheet.height - (isNarrow ? BAR_ROOM.below + 4 : 16),
    };
    const side = Math.max(2, Math.min(room.right - room.left, room.bottom - room.top) - 16);
    const [left, top] = [room.left + room.right - side, room.top + room.bottom - side].map(
      (sum) => sum / 2,
    );
    const area = { left, right: left + side, top, bottom: top + side };

    const camera = cameraAt(Math.PI * (1 + solid.turn / 180), (Math.PI * solid.tilt) / 180);
    const { nx, ny, nz } = solid.frame.loads;
    const facing = Array.from(nx, (x, element) => dot([x, ny[element], nz[element]], camera[2]));
    const picture = pictureOf(sheet, solid, camera, facing, side);
    const colours = coloursOf(solid.scale, solid.values);
    const bytes = new Uint8Array(colours.buffer);
    for (const element of solid.elements) {
      const light = 1 - SHADE * (1 - Math.max(0, facing[element]));
      for (let channel = 0; channel < 3; channel++) bytes[4 * element + channel] *= light;
    }
    // The glow sets the darkest colours off against a dark page.
    Object.assign(sheet.pen, { shadowColor: sheet.inks.rule, shadowBlur: 2 * sheet.sharpness });
    drawPicture(sheet, picture, colours, area, true);
    sheet.pen.shadowColor = 'transparent';
    drawBar(sheet, solid.scale, room, isNarrow);
    drawTriad(sheet, camera, room.left + 22, room.bottom - 40);
    write(sheet, solid.title, 8, 14, { bold: true });
    if (solid.remark) write(sheet, solid.remark, 8, 31, { colour: sheet.inks.faint });

    const read = (x: number, y: number): Reading | undefined => {
      const [column, row] = [x - left, y - top].map((at) =>
        Math.floor((at * picture.width) / side),
      );
      const element = picture.rows[row * picture.width + column];
      return element >= 0 ? solid.describe(element) : undefined;
    };
    return { area, read };
  };
}

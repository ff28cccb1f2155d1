/** A field on a plane through the domain. */
import {
  arrowOn,
  type Axis,
  contourLevels,
  contourLines,
  coordinateAxis,
  type Extent,
  makeAxis,
  type MapView,
  type Plane,
  planeView,
  printQuantity,
  streamlinesIn,
} from '@rarefy/core/internal';
import type { Frame } from '../engine/protocol.ts';
import { BAR_ROOM, type ColourScale, coloursOf, drawBar, drawPicture } from './colours.ts';
import {
  type Area,
  clipped,
  drawAxes,
  type Figure,
  type Reading,
  rule,
  type Sheet,
  TICK_SPACING,
  write,
} from './sheet.ts';

/** A domain more slender than this is stretched, so that it does not shrink to a line. */
const SLENDEREST = 4;
const MOST_PIXELS = 1.2e6;

/** On a narrower sheet, a map that may choose its height has the colour bar below it. */
const NARROW = 520;
const MARGIN = { left: 54, right: 18, top: 30, bottom: 42 };

export interface FieldMap {
  title: string;
  frame: Frame;
  plane: Plane;
  values: Float64Array;
  scale: ColourScale;
  /** Adds the mirror image in the lower face. */
  mirror: boolean;
  mesh: boolean;
  /** The values to draw contours of, if any. */
  contours?: Float64Array;
  streamlines?: boolean;
  describe: (cell: number) => Reading['rows'];
}

/** Finding each pixel's cell costs more than colouring it, and holds for as long as the mesh. */
const views = new WeakMap<HTMLCanvasElement, { key: string; view: MapView }>();

function viewOf({ pen, sharpness }: Sheet, { frame, plane }: FieldMap, area: Area): MapView {
  const size = [area.right - area.left, area.bottom - area.top];
  const fineness = Math.min(sharpness, Math.sqrt(MOST_PIXELS / (size[0] * size[1])));
  const [width, height] = size.map((side) => Math.ceil(side * fineness));
  const key = JSON.stringify([frame.meshId, plane, width, height]);
  const known = views.get(pen.canvas);
  if (known?.key === key) return known.view;
  const view = planeView(frame, plane, [width, height]);
  views.set(pen.canvas, { key, view });
  return view;
}

function axesOf({ frame, plane, mirror }: FieldMap): [MapView['x'], MapView['y']] {
  const [x, y] = plane.axes.map((axis) => coordinateAxis(frame.summary.case.domain, axis));
  const range: Extent = [mirror ? 2 * y.range[0] - y.range[1] : y.range[0], y.range[1]];
  return [x, { ...y, range }];
}

function shapeOf(map: FieldMap): number {
  const [width, height] = axesOf(map).map(({ range }) => range[1] - range[0]);
  return Math.min(SLENDEREST, Math.max(1 / SLENDEREST, width / height));
}

/** The room that the margins and the colour bar take. */
function surround(isBarBelow: boolean): [across: number, up: number] {
  return [
    MARGIN.left + (isBarBelow ? MARGIN.right : BAR_ROOM.beside),
    MARGIN.top + MARGIN.bottom + (isBarBelow ? BAR_ROOM.below : 0),
  ];
}

/** The height of a sheet that the map just fills. */
export function mapHeight(map: FieldMap, width: number): number {
  const [across, up] = surround(width < NARROW);
  return Math.round((width - across) / shapeOf(map)) + up;
}

function fit(sheet: Sheet, shape: number, isBarBelow: boolean): Area {
  const [across, up] = surround(isBarBelow);
  const [wide, high] = [sheet.width - across, sheet.height - up];
  const width = Math.max(2, Math.floor(Math.min(wide, high * shape)));
  const height = 2 * Math.max(1, Math.floor(width / shape / 2));
  const left = MARGIN.left + Math.floor((wide - width) / 2);
  const top = MARGIN.top + Math.floor((high - height) / 2);
  return { left, right: left + width, top, bottom: top + height };
}

/** The colour bar goes where it leaves the larger map. */
function layOut(sheet: Sheet, shape: number): { area: Area; isBarBelow: boolean } {
  const [beside, below] = [false, true].map((isBarBelow) => fit(sheet, shape, isBarBelow));
  const isBarBelow = below.right - below.left > beside.right - beside.left;
  return { area: isBarBelow ? below : beside, isBarBelow };
}

function drawMesh({ pen }: Sheet, { frame, plane }: FieldMap, x: Axis, y: Axis): void {
  const { cellBoxes: boxes } = frame.shapes;
  const {
    axes: [u, v],
    level,
  } = plane;
  const third = 3 - u - v;
  pen.beginPath();
  for (let at = 0; at < boxes.length; at += 6) {
    if (level !== undefined && (level < boxes[at + third] || level >= boxes[at + 3 + third]))
      continue;
    const [left, bottom] = [x.place(boxes[at + u]), y.place(boxes[at + v])];
    pen.moveTo(left, y.place(boxes[at + 3 + v]));
    pen.lineTo(left, bottom);
    pen.lineTo(x.place(boxes[at + 3 + u]), bottom);
  }
  pen.strokeStyle = 'rgb(160 170 190 / 55%)';
  pen.lineWidth = 0.6;
  pen.stroke();
}

/** In 3D, the particles within a base cell's width of the slice. */
function drawDots({ pen }: Sheet, { frame, plane }: FieldMap, x: Axis, y: Axis): void {
  if (!frame.dots) return;
  const positions = [frame.dots.x, frame.dots.y, frame.dots.z];
  const {
    axes: [u, v],
    level,
  } = plane;
  const third = 3 - u - v;
  const { domain } = frame.summary.case;
  const [min, max] = coordinateAxis(domain, third).range;
  const reach = (max - min) / domain.cells[third];
  pen.fillStyle = 'rgb(255 255 255 / 60%)';
  for (let dot = 0; dot < positions[0].length; dot++) {
    if (level !== undefined && Math.abs(positions[third][dot] - level) > reach) continue;
    pen.fillRect(x.place(positions[u][dot]) - 0.6, y.place(positions[v][dot]) - 0.6, 1.2, 1.2);
  }
}

/** White with a dark rim, which shows on every colour. */
function drawLines(
  sheet: Sheet,
  map: FieldMap,
  view: MapView,
  { left, right, top, bottom }: Area,
): void {
  const inPixels = (line: number[][]): number[][] =>
    line.map(([x, y]) => [left + x * (right - left), top + y * (bottom - top)]);
  const contours = map.contours
    ? contourLines(view.picture, map.contours, contourLevels(map.scale))
    : [];
  const streams = map.streamlines ? streamlinesIn(map.frame, view).map(inPixels) : [];
  const segments = [...contours.map(inPixels), ...streams, ...streams.map(arrowOn)].flatMap(
    (line) => line.slice(1).map((point, at) => [...line[at], ...point]),
  );
  rule(sheet, 'rgb(0 0 0 / 20%)', segments, 2);
  rule(sheet, 'rgb(255 255 255 / 80%)', segments, 0.8);
}

export function fieldMap(map: FieldMap): Figure {
  return (sheet) => {
    const { area, isBarBelow } = layOut(sheet, shapeOf(map));
    const { left, right, top, bottom } = area;
    const [across, up] = axesOf(map);
    const x = makeAxis(across, across.range, [left, right], TICK_SPACING.x);
    const y = makeAxis(up, up.range, [bottom, top], 1.3 * TICK_SPACING.y);
    const half = { ...area, bottom: map.mirror ? (top + bottom) / 2 : bottom };
    const view = viewOf(sheet, map, half);
    const { picture, outline } = view;

    clipped(sheet, half, () => {
      drawPicture(sheet, picture, coloursOf(map.scale, map.values), half);
      if (map.mesh) drawMesh(sheet, map, x, y);
      drawLines(sheet, map, view, half);
      drawDots(sheet, map, x, y);
      const edges = outline.map(({ from, to }) =>
        [from, to].flatMap(([a, b]) => [x.place(a), y.place(b)]),
      );
      rule(sheet, sheet.inks.body, edges, 1.6);
    });
    if (map.mirror) {
      const { pen, sharpness } = sheet;
      pen.save();
      pen.transform(1, 0, 0, -1, 0, 2 * half.bottom);
      clipped(sheet, half, () =>
        pen.drawImage(
          pen.canvas,
          0,
          0,
          pen.canvas.width / sharpness,
          pen.canvas.height / sharpness,
        ),
      );
      pen.restore();
    }
    write(sheet, map.title, left, top - 14, { bold: true });
    drawAxes(sheet, area, x, y);
    drawBar(
      sheet,
      map.scale,
      isBarBelow ? { ...area, bottom: bottom + MARGIN.bottom } : area,
      isBarBelow,
    );

    const read = (pixelX: number, pixelY: number): Reading | undefined => {
      const shares = [(pixelX - left) / (right - left), (bottom - pixelY) / (bottom - top)];
      const place = [across, up].map(
        ({ label, range: [min, max] }, axis) =>
          `${label} = ${printQuantity(min + shares[axis] * (max - min), 'm', 0, 3)}`,
      );
      const height = Math.abs(half.bottom - pixelY) / (half.bottom - top);
      const column = Math.min(picture.width - 1, Math.floor(shares[0] * picture.width));
      const row = Math.min(picture.height - 1, Math.floor((1 - height) * picture.height));
      const cell = picture.rows[row * picture.width + column];
      return {
        place: place.join(', '),
        rows: cell >= 0 ? map.describe(cell) : [['Inside a body', '']],
      };
    };
    return { area, read };
  };
}

/** Makes a peer tally a load at every step of its last run, and reads what it writes. */
import type { Deck } from './peer.ts';
import type { Load } from './twins.ts';

export interface Series {
  quantity: string;
  /** The column of our `history.csv` that holds the same. */
  column: string;
  /** A value for each step. */
  values: number[];
}

export interface Tally extends Omit<Deck, 'deck'> {
  read(outputs: string[]): Series[];
}

/** The order in which a peer lists them. */
const FACES = ['xMin', 'xMax', 'yMin', 'yMax'];

function rowsOf(text: string): number[][] {
  const lines = text.trim().split('\n');
  return lines.map((line) => line.trim().split(' ').map(Number));
}

/** The table of each snapshot in a dump. */
function snapshots(dump: string): string[] {
  const parts = dump.split(/^ITEM: SURFS.*$/m).slice(1);
  return parts.map((part) => part.split('ITEM:')[0]);
}

/** Of a triangle, or of a segment 1 m deep. */
function area(corners: number[]): number {
  if (corners.length === 4) return Math.hypot(corners[2] - corners[0], corners[3] - corners[1]);
  const [u, v] = [3, 6].map((from) => [0, 1, 2].map((k) => corners[from + k] - corners[k]));
  const minor = (i: number, j: number): number => u[i] * v[j] - u[j] * v[i];
  return Math.hypot(minor(0, 1), minor(1, 2), minor(2, 0)) / 2;
}

function onBody(body: string, dimension: number): Tally {
  const axes = ['x', 'y', 'z'].slice(0, dimension);
  const corners = axes.flatMap((_, corner) => axes.map((axis) => `v${corner + 1}${axis}`));
  return {
    includes: ['tally-body.in'],
    variables: { corners: corners.join(' ') },
    outputs: ['corners.dat', 'body.dat'],
    read([shape, loads]) {
      const areas = rowsOf(snapshots(shape)[0]).map(area);
      const totals = snapshots(loads).map((table) =>
        rowsOf(table).reduce(
          ([drag, heat], [force, flux], at) => [drag + force, heat + flux * areas[at]],
          [0, 0],
        ),
      );
      return [
        { quantity: 'Drag, N', column: `${body}_forceX`, values: totals.map(([drag]) => drag) },
        { quantity: 'Heat, W', column: `${body}_heat`, values: totals.map(([, heat]) => heat) },
      ];
    },
  };
}

function onFace(face: string, along: string): Tally {
  return {
    includes: ['tally-wall.in'],
    variables: { shear: `sh${along.toLowerCase()}` },
    outputs: ['faces.dat'],
    read([table]) {
      // A step is a row of its number and the count of faces, and then a row for each face.
      const rows = rowsOf(table.replace(/^#.*\n/gm, ''));
      const own = rows.filter((_, at) => at % (1 + FACES.length) === 1 + FACES.indexOf(face));
      const values = own.map(([, stress]) => stress);
      return [{ quantity: 'Wall shear, N', column: `${face}_force${along}`, values }];
    },
  };
}

export function tallyOf(load: Load | undefined, dimension: number): Tally {
  if (!load) return { read: () => [] };
  return 'body' in load ? onBody(load.body, dimension) : onFace(load.face, load.along);
}

/** Random assemblies of boxes and flat sheets on a grid of eighths, and what counting cubes says of them. */
import fc from 'fast-check';
import type { Vec3 } from '../case/types.ts';
import { type Triangle, trianglesOf } from './samples.test-support.ts';
import { box } from './shapes.ts';

/** In eighths. A block without thickness along one axis is a sheet. */
export interface Block {
  low: number[];
  high: number[];
}

export const isSheet = ({ low, high }: Block): boolean => low.some((end, a) => end === high[a]);

/** Within the ends given, so that they often touch, share edges or hide one another. */
export function blocks(
  dimension: number,
  sheetShare: number,
  from = 2,
  to = 6,
): fc.Arbitrary<Block[]> {
  const ends = fc.noBias(fc.integer({ min: from, max: to }));
  const range = fc.uniqueArray(ends, { minLength: 2, maxLength: 2 }).map((r) => r.sort());
  const block = fc
    .tuple(
      fc.array(range, { minLength: dimension, maxLength: dimension }),
      fc.noBias(fc.nat(99)),
      fc.nat(dimension - 1),
    )
    .map(([ranges, chance, flat]) => ({
      low: ranges.map(([low]) => low),
      high: ranges.map((ends, a) => ends[a === flat && chance < 100 * sheetShare ? 0 : 1]),
    }));
  return fc.noBias(fc.array(block, { minLength: 2, maxLength: 7 }));
}

/** In metres, with the origin at (4, 4, 4). */
export function facetsOf(block: Block): Triangle[] {
  const [low, high] = [block.low, block.high].map((corner) => corner.map((end) => end / 8 - 0.5));
  const flat = low.findIndex((end, a) => end === high[a]);
  if (low.length === 2) {
    const corners = [low, [high[0], low[1]], high, [low[0], high[1]]].map(([x, y]): Vec3 => [
      x,
      y,
      0,
    ]);
    return flat >= 0
      ? [[corners[0], corners[2]]]
      : corners.map((p, k) => [p, corners[(k + 1) % 4]]);
  }
  const whole = trianglesOf(
    box(
      low,
      high.map((end, a) => end + Number(a === flat)),
    ),
  );
  return whole.filter((corners) => flat < 0 || corners.every((p) => p[flat] === low[flat]));
}

export function spartaLines(segments: Vec3[][]): string {
  const rows = segments.map(([p, q], k) => `${k + 1} ${p[0]} ${p[1]} ${q[0]} ${q[1]}`);
  return ['lines', `${rows.length} lines`, 'Lines', ...rows].join('\n');
}

/**
 * The volume that blocks take from the gas, and the area that it wets.
 *
 * @param fills Whether what they seal off is solid.
 */
export function countCubes(all: Block[], fills: boolean): { volume: number; area: number } {
  const dimension = all[0].low.length;
  const placeOf = (cube: number): number[] =>
    all[0].low.map((_, a) => ((cube >> (3 * a)) & 7) + 0.5);
  const holds = (point: number[]): boolean =>
    all.some(({ low, high }) => point.every((x, a) => x >= low[a] && x <= high[a]));
  const cubes = Array.from({ length: 8 ** dimension }, (_, cube) => cube);
  const gas = new Set(fills ? [0] : cubes.filter((cube) => !holds(placeOf(cube))));
  let faces = 0;
  for (const cube of gas) {
    placeOf(cube).forEach((x, a, place) => {
      for (const way of [-1, 1]) {
        if (holds(place.with(a, x + way / 2))) faces++;
        else if (x + way > 0 && x + way < 8) gas.add(cube + way * 8 ** a);
      }
    });
  }
  return { volume: 1 - gas.size / cubes.length, area: (8 * faces) / cubes.length };
}

/** What the kernels need to find where a flight meets a body, or to tell quickly that it meets none. */
import { Bound, Box, Setting, Table } from '@rarefy/kernels/layout';
import type { Grid } from '../mesh/grid.ts';
import type { Surface } from '../mesh/types.ts';
import { planeRecords } from './boundary-tables.ts';
import { forkRecords } from './forks.ts';
import { slabPayload } from './slabs.ts';
import type { Payload } from './types.ts';
import { voxelPayload } from './voxels.ts';

/** A body's surface is this thick, as a share of the largest coordinate: well above rounding. */
const MARGIN = 1e-12;

export function bodyPayload(grid: Grid, surface: Surface): Payload {
  const coordinates = [...grid.min, ...grid.max].filter((_, at) => at % 3 < grid.dimension);
  const margin = MARGIN * Math.max(...coordinates.map(Math.abs));
  const bodies = { grid, surface, planes: planeRecords(grid, surface), margin };
  const shortcuts = surface.bounds.length > 0 ? [voxelPayload(bodies), slabPayload(bodies)] : [];
  return {
    settings: [
      [Setting.BoundCount, surface.bounds.length / Bound.Size],
      [Setting.BodyTop, surface.boundBoxes.at(Box.High + 1) ?? 0],
      [Setting.IsWalledIn, Number(surface.isWalledIn)],
      [Setting.Margin, margin],
      ...shortcuts.flatMap(({ settings }) => settings),
    ],
    tables: [
      [Table.Forks, forkRecords(bodies)],
      [Table.Planes, bodies.planes],
      [Table.Corners, surface.corners.slice(0, 3 * grid.dimension * surface.bodyElementCount)],
      ...shortcuts.flatMap(({ tables }) => tables),
    ],
  };
}

/** Keeps a partition's `Boundary` records up with the walls whose formulas depend on time. */
import { Table } from '@rarefy/kernels/layout';
import { heatsUnsteadily, movesUnsteadily } from '../case/unsteady.ts';
import type { Tables } from '../kernel/tables.ts';
import type { Setup } from '../model/types.ts';
import { middleOf, WallField } from '../model/wall-elements.ts';
import { checkWallsBetween } from '../model/wall-faults.ts';

export class ChangingWalls {
  private readonly heated: WallField[];
  private readonly moved: WallField[];

  constructor(
    private readonly tables: Tables,
    private readonly setup: Setup,
  ) {
    const fields = setup.changingWalls.map((wall) => new WallField(wall));
    this.heated = fields.filter(({ on }) => heatsUnsteadily(on.wall));
    this.moved = fields.filter(({ on }) => movesUnsteadily(on.wall));
  }

  /** @throws A `CaseError` if a formula fails at this step. */
  enter(step: number): void {
    const { changingWalls, timeStep, mass } = this.setup;
    if (changingWalls.length === 0) return;
    const records = this.tables.f64(Table.Boundaries);
    const time = middleOf(step, timeStep);
    const isSound =
      this.heated.every((field) => field.writeTemperatures(records, time, mass)) &&
      this.moved.every((field) => field.writeVelocities(records, time));
    if (!isSound) checkWallsBetween(this.setup, step - 1, step);
  }
}

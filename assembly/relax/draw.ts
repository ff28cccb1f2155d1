import { drawNormals, localize, shapeToTarget } from '../loops';
import { unbiasedTheta } from '../moments';
import { Plan, plan, target } from './plan';
import { findSlopes } from './slopes';
import { writeTarget } from './target';

/** Fills Table.Draws by rejection, for the first `drawn` of the cell's `count` particles. */
export function drawFromTarget(cell: i32, start: i32, drawn: i32, count: i32, shifted: bool): void {
  findSlopes(cell, unbiasedTheta(cell, count));
  const isShaped = shifted || writeTarget(cell, target, 0);
  for (let axis = 0; axis < 3; axis++) plan[Plan.Skew + axis] = 0;
  drawNormals(drawn);
  if (isShaped) shapeToTarget(drawn, shifted);
  localize(start, drawn, shifted, shifted);
}

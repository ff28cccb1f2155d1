/** Rejection sampling for four cells at once, from the target that `target.ts` explains. */
import { Tensors } from '../../../base/algebra/tensor.simd';
import { Triangulars } from '../../../base/algebra/triangular.simd';
import { Vectors } from '../../../base/algebra/vector.simd';
import { startCells } from '../../../base/draws.simd';
import { drawAcross } from '../../../base/gaussians.simd';
import { all, minus, ratio, times } from '../../../base/lanes.simd';
import { Purpose } from '../../../base/random';
import { newRows, Rows } from '../../../base/rows.simd';
import { limitSlopes } from '../../../moments/profiles.simd';
import { DEEPEST_STRESS } from '../limits';
import { batch, cellsOf, Entry, ownFluxes, ownStresses } from './cells.simd';
import { conserve } from './conserve.simd';
import { place, stretch } from './loops.simd';
import { extent, newSlots } from './particles.simd';
import { gatherPicked, pick, scatterPicked } from './picks.simd';
import { drawShaped } from './shape.simd';

const draws = newSlots();

const stress = new Tensors();
const heatFlux = new Vectors();
const factor = new Triangulars();
const noSkew = new Vectors();
const noTails = newRows(2);

function drawEllipsoidal(): void {
  stress.addIdentity(all(1));
  factor.factor(stress);
  drawAcross(draws, 3 * extent.slots);
  noTails[0] = all(1);
  stretch(draws, factor, noSkew, noTails);
}

function drawGrad(picked: v128, ofFlux: v128): void {
  const count = batch.count;
  const unbiasing = ratio(f32x4.sqrt(times(count, minus(count, all(1)))), minus(count, all(2)));
  heatFlux.copy(ownFluxes, times(times(all(0.2), ofFlux), unbiasing));
  drawShaped(draws, picked, stress, heatFlux);
}

export function redrawFourByRejection(entries: Rows, isEllipsoidal: bool): void {
  const picked = pick(entries);
  startCells(Purpose.Relax, entries[Entry.Cell]);
  limitSlopes(batch.unbiasedTheta, all(1), all(1));
  stress.copy(ownStresses, entries[Entry.Stress]);
  stress.limitBelow(DEEPEST_STRESS);
  gatherPicked();
  if (isEllipsoidal) drawEllipsoidal();
  else drawGrad(picked, entries[Entry.HeatFlux]);
  place(draws, batch.unbiasedTheta);
  scatterPicked(draws);
  conserve(cellsOf(entries), entries[Entry.Energy]);
}

/**
 * The thermal fluctuation that is given back to a matched cell's stress and heat flux.
 *
 * A step multiplies their fluctuation by its factor f, so equilibrium needs the share 1 − f² of their
 * variance drawn anew. With less, the sound in the gas is weaker than that which the walls send into
 * it, and the gas warms as it absorbs the difference.
 *
 * But sound also conducts heat, by order 1/N. Where flights are short the cells' own mixing damps it.
 * Where they pass a cell little does, and the share fades to (1 − f²)². So it does with slopes
 * of one instant, which make too much sound as it is.
 */
import { Tensor } from '../../../base/algebra/tensor';
import { Vector } from '../../../base/algebra/vector';
import { drawNormals } from '../../../base/draws.simd';
import { DIMENSION, f32s } from '../../../base/platform';
import { stepOf } from '../../../base/steps';
import { cellSide } from '../../../geometry/boxes';
import { Table } from '../../../layout/index';
import { slopesAreQuiet } from '../../../moments/gradients';

const OVER_ROOT_THREE = 0.5773502691896258;

/**
 * A small sample falls short of a large heat flux. The goal needs this many times (1 + f²)/N² more
 * variance for single cells of 8 to 50 particles to come out with that of equilibrium.
 */
export const FLUX_SHORTFALL = 80.0;

const tensor = new Tensor();
const vector = new Vector();

/** 1 where √θ Δt is under 0.7 of the cell's least width, and 0 where it is over 1.2 times that. */
export function fullness(cell: i32, theta: f64): f64 {
  if (!slopesAreQuiet()) return 0;
  let width = Infinity;
  for (let axis = 0; axis < DIMENSION; axis++) {
    const along = cellSide(cell, axis);
    if (along < width) width = along;
  }
  const step = stepOf(cell);
  const wanted = 1.5 - (theta * step * step) / (width * width);
  return wanted < 0 ? 0 : wanted > 1 ? 1 : wanted;
}

/** The root of the share of the variance that is drawn anew. */
function drawnAnew(factor: f64, full: f64, shortfall: f64): f64 {
  const kept = Math.min(factor * factor, 1);
  const damped = 1 - kept;
  return Math.sqrt(damped * damped + full * (damped * kept + shortfall * (1 + kept)));
}

/** In equilibrium, ⟨c_x c_y⟩ has the variance θ²/N, and each component of q/ρ has 5θ³/2N. */
export function addFluctuation(
  stress: Tensor,
  stressFactor: f64,
  heatFlux: Vector,
  fluxFactor: f64,
  theta: f64,
  count: i32,
  full: f64,
): void {
  drawNormals(f32s(Table.Draws), 4);
  const z = f32s(Table.Draws);
  const axial = OVER_ROOT_THREE * z[0];
  tensor.set(axial + z[1], axial - z[1], -2 * axial, z[2], z[3], z[4]);
  vector.set(z[5], z[6], z[7]);
  const share = 1.0 / count;
  const spread = theta * Math.sqrt(share);
  const ofFlux = drawnAnew(fluxFactor, full, FLUX_SHORTFALL * share * share);
  stress.add(tensor, drawnAnew(stressFactor, full, 0) * spread);
  heatFlux.add(vector, ofFlux * spread * Math.sqrt(2.5 * theta));
}

/**
 * The thermal fluctuation that is given back to a matched cell's stress and heat flux.
 *
 * A step multiplies their fluctuation by its factor f, so equilibrium would need the share √(1 − f²)
 * drawn anew. With none, a resting gas lacks fast molecules and settles too warm. With all, the sound
 * that it makes outdoes the gas's own conduction where τ is short. So the share is 1 − f², which is
 * all where matching takes over from rejection, and fades as the step grows.
 */
import { Tensor } from '../../../base/algebra/tensor';
import { Vector } from '../../../base/algebra/vector';
import { drawNormals } from '../../../base/draws.simd';
import { f32s } from '../../../base/platform';
import { Table } from '../../../layout/index';

const OVER_ROOT_THREE = 0.5773502691896258;

const tensor = new Tensor();
const vector = new Vector();

function share(factor: f64): f64 {
  return factor * factor < 1 ? 1 - factor * factor : 0;
}

/** In equilibrium, ⟨c_x c_y⟩ has the variance θ²/N, and each component of q/ρ has 5θ³/2N. */
export function addFluctuation(
  stress: Tensor,
  stressFactor: f64,
  heatFlux: Vector,
  fluxFactor: f64,
  theta: f64,
  count: i32,
): void {
  drawNormals(4);
  const z = f32s(Table.Draws);
  const axial = OVER_ROOT_THREE * z[0];
  tensor.set(axial + z[1], axial - z[1], -2 * axial, z[2], z[3], z[4]);
  vector.set(z[5], z[6], z[7]);
  const spread = theta * Math.sqrt(1.0 / count);
  stress.add(tensor, share(stressFactor) * spread);
  heatFlux.add(vector, share(fluxFactor) * spread * Math.sqrt(2.5 * theta));
}

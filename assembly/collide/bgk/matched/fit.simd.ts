/**
 * The algebra of `fit.ts`, which explains it, for four cells at once. It is in units of each cell's
 * √θ, which keeps its products within f32's range.
 */
import { Tensors } from '../../../base/algebra/tensor.simd';
import { Triangulars } from '../../../base/algebra/triangular.simd';
import { Vectors } from '../../../base/algebra/vector.simd';
import { all, times } from '../../../base/lanes.simd';
import { carried, covariances, heatFluxes, jacobians, squares } from './sample.simd';

/** The Cholesky factors of the covariances that are wanted, and the heat fluxes. */
export const goals = new Triangulars();
export const wantedFluxes = new Vectors();

/** The draws become matrix (v + bend v²), less the mean of that. */
export const matrices = new Triangulars();
export const bends = new Vectors();

const fluxGain = new Tensors();
const factor = new Triangulars();

function findMissingFlux(): void {
  matrices.gram(fluxGain);
  fluxGain.addIdentity(times(all(0.5), fluxGain.trace()));
  matrices.solve(wantedFluxes, bends);
  fluxGain.solve(bends);
  bends.copy(bends, all(2.5));
  bends.add(heatFluxes, all(-1));
}

/** Turns the missing heat flux in `bends` into the bends. Returns a bit for each cell that stays solid. */
function bendAndMatch(longest: v128): i32 {
  jacobians.solve(bends);
  bends.limit(longest);
  covariances.addProduct(bends, carried, all(1));
  covariances.addSquare(bends, squares.variance);
  const staysSolid = factor.factor(covariances);
  matrices.divide(goals, factor);
  return i32x4.bitmask(staysSolid);
}

/**
 * Finds `matrices` and `bends` for the samples, whose `jacobians` are ∂q/∂ε by now. Returns a bit
 * for each cell whose draws allow it.
 */
export function fitBends(longest: v128): i32 {
  const isSolid = factor.factor(covariances);
  matrices.divide(goals, factor);
  findMissingFlux();
  return i32x4.bitmask(isSolid) & bendAndMatch(longest);
}

/** The same for samples that have the goals' covariances already, so that the first matrix is 1. */
export function refitBends(longest: v128): i32 {
  bends.copy(wantedFluxes, all(1));
  bends.add(heatFluxes, all(-1));
  return bendAndMatch(longest);
}

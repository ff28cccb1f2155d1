import { parkMiller } from '../math/park-miller.test-support.ts';

/** Gaussians by Box and Muller. */
export function gaussians(seed: number): () => number {
  const uniform = parkMiller(seed);
  return () => Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform());
}

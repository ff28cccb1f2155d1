/** Gaussians by Box and Muller, from Park and Miller's generator. */
export function gaussians(seed: number): () => number {
  const uniform = (): number => (seed = (48271 * seed) % 2147483647) / 2147483647;
  return () => Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform());
}

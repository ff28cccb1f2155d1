/** Numbers from 0 to 1, by Park and Miller's generator. Its state starts at a whole number from 1 up. */
export function parkMiller(state: number): () => number {
  return () => (state = (state * 48271) % 2147483647) / 2147483647;
}

/** Ways to put arrays, such as the partitions' answers, together. */

export function joined(parts: ArrayLike<number>[]): Float64Array {
  const whole = new Float64Array(parts.reduce((length, part) => length + part.length, 0));
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}

export function summed([first, ...others]: Float64Array[]): Float64Array {
  return others.reduce((sum, part) => sum.map((value, at) => value + part[at]), first);
}

export function total(values: Float64Array | number[]): number {
  let sum = 0;
  for (let at = 0; at < values.length; at++) sum += values[at];
  return sum;
}

export function appendTo<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  if (!lists.get(key)?.push(item)) lists.set(key, [item]);
}

import { countOf, extend, pointAt, type Shell } from '../shell.ts';
import { forEachRing, oppositeOf } from '../topology.ts';

/**
 * Where a closed surface has several pairs of triangles on one edge, divides all pairs but one in
 * its middle. Returns with it the element that each came from.
 */
export function uncrowd(given: Shell): Shell & { source: number[] } {
  const source = Array.from({ length: countOf(given) }, (_, element) => element);
  for (let shell = given; ;) {
    const elements = shell.elements.slice();
    const [points, added]: number[][] = [[], []];
    const isDivided = new Set<number>();
    forEachRing(shell, (joints) => {
      if (joints.length <= 2 || shell.dimension === 2) return;
      const pair = [
        joints[0],
        joints.find((joint) => shell.elements[joint] !== shell.elements[joints[0]])!,
      ];
      if (pair.some((joint) => isDivided.has(Math.floor(joint / 3)))) return;
      const [p, q] = pair.map((joint) => pointAt(shell.points, shell.elements[joint]));
      const middle =
        (shell.points.length + points.push(...p.map((x, a) => (x + q[a]) / 2))) / 3 - 1;
      for (const joint of pair) {
        added.push(elements[joint], middle, oppositeOf(shell, joint));
        elements[joint] = middle;
        isDivided.add(Math.floor(joint / 3));
        source.push(source[Math.floor(joint / 3)]);
      }
    });
    if (added.length === 0) return { ...shell, source };
    shell = extend({ ...shell, elements }, points, added);
  }
}

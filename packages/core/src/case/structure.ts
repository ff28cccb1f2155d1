/** Faults in the shape of a YAML document, found before its aliases are expanded. */
import { type Document, isAlias, isCollection, isMap, isNode, isScalar, type Node } from 'yaml';
import { LIMITS } from './limits.ts';

export interface Fault {
  offset: number;
  message: string;
}

export const TOO_DEEP = `lists and keys are nested more than ${LIMITS.nesting} deep, which no case needs`;

/** Stops at the first limit that is passed, since what lies beyond may be vast. */
export function structureFaults(document: Document): Fault[] {
  const faults: Fault[] = [];
  /** How many values each anchor stands for; infinite while we are still inside it. */
  const anchors = new Map<string, number>();
  let [aliases, repeated, stopped] = [0, 0, false];

  const report = (node: Node, message: string, stop = false): number => {
    faults.push({ offset: node.range?.[0] ?? 0, message });
    stopped ||= stop;
    return 1;
  };

  const sizeOfAlias = (node: Node, name: string): number => {
    const size = anchors.get(name);
    if (size === undefined) return report(node, `*${name} needs an anchor &${name} above it`);
    if (size === Infinity) return report(node, `*${name} lies within its own anchor; write it out`);
    repeated += size;
    if (++aliases <= LIMITS.aliases && repeated <= LIMITS.aliasedValues) return size;
    const limit = `${LIMITS.aliases} aliases, which repeat at most ${LIMITS.aliasedValues} values`;
    return report(node, `a case may have ${limit}; write some of them out`, true);
  };

  const checkKeys = (keys: unknown[]): void => {
    const seen = new Set<string>();
    for (const key of keys.filter(isScalar)) {
      const name = String(key.source);
      if (seen.has(name)) report(key, `${name} is given twice; keep one`);
      seen.add(name);
    }
  };

  const sizeOf = (node: unknown, depth: number): number => {
    if (stopped || !isNode(node)) return 0;
    if (isAlias(node)) return sizeOfAlias(node, node.source);
    if (depth > LIMITS.nesting) return report(node, TOO_DEEP, true);
    if (isMap(node) && node.items.length > LIMITS.keysInSection) {
      const message = `has ${node.items.length} keys, far more than any section of a case`;
      return report(node, `${message}; is this the right file?`, true);
    }
    if (node.anchor) anchors.set(node.anchor, Infinity);
    let children: unknown[] = isCollection(node) ? node.items : [];
    if (isMap(node)) {
      checkKeys(node.items.map(({ key }) => key));
      children = node.items.flatMap(({ key, value }) => [key, value]);
    }
    const size = children.reduce<number>((sum, child) => sum + sizeOf(child, depth + 1), 1);
    if (node.anchor) anchors.set(node.anchor, size);
    return size;
  };

  sizeOf(document.contents, 0);
  return faults;
}

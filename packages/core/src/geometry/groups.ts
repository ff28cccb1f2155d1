import { countUp } from './shell.ts';

/** Disjoint sets of the numbers below a count. A set goes by its least member. */
export class Groups {
  private readonly parent: Int32Array;

  constructor(count: number) {
    this.parent = countUp(count);
  }

  find(member: number): number {
    const { parent } = this;
    let at = member;
    while (parent[at] !== at) at = parent[at] = parent[parent[at]];
    return at;
  }

  join(one: number, other: number): void {
    const first = this.find(one);
    const second = this.find(other);
    this.parent[Math.max(first, second)] = Math.min(first, second);
  }
}

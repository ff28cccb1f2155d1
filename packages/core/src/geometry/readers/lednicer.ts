/** Lednicer's form of an airfoil: the counts of its two sides, and then each from the nose to the tail. */

/** As a share of the chord, the sides begin and end this close along x. */
const MOST_OFFSET = 0.05;

/** Some files leave the counts out. The second side then shows by its return to the nose. */
function sidesOf(all: number[][]): number[][][] | undefined {
  const [first, ...rows] = all;
  const areCounts = first.every((count) => Number.isInteger(count) && count >= 2);
  if (areCounts && first[0] + first[1] === rows.length) {
    return [rows.slice(0, first[0]), rows.slice(first[0])];
  }
  const turns = [...all.keys()].filter((at) => at > 0 && all[at][0] < all[at - 1][0]);
  if (turns.length !== 1 || String(all[turns[0]]) !== String(first)) return undefined;
  return [all.slice(0, turns[0]), all.slice(turns[0])];
}

/** The points in order round the airfoil, if the rows have that form. */
export function fromLednicer(rows: number[][]): number[][] | undefined {
  const sides = sidesOf(rows);
  if (!sides) return undefined;
  const [upper, lower] = sides;
  const offset = (end: number): number => Math.abs(upper.at(end)![0] - lower.at(end)![0]);
  const chord = upper.at(-1)![0] - upper[0][0];
  if (!(Math.max(offset(0), offset(-1)) < MOST_OFFSET * chord)) return undefined;
  return [...upper.reverse(), ...lower];
}

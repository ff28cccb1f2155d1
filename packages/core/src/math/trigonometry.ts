/**
 * Sine and cosine from + − × ÷ alone, since `Math.sin` may differ between JavaScript engines.
 * Angles are in turns, so that reducing them to the first octant loses nothing.
 */

/** Terms of Taylor's series beyond this power are below 10⁻²⁰ within an octant. */
const HIGHEST_POWER = 18;

/** 1 − x²/(k (k + 1)) · (1 − x²/((k + 2) (k + 3)) · (…)), with k = `first`. */
function series(x: number, first: number): number {
  let sum = 1;
  for (let k = first + HIGHEST_POWER - 2; k >= first; k -= 2) {
    sum = 1 - ((x * x) / (k * (k + 1))) * sum;
  }
  return sum;
}

function sineAfterQuarters(turns: number, quarters: number): number {
  const nearest = Math.round(4 * turns);
  const x = 2 * Math.PI * (turns - nearest / 4);
  const quadrant = ((nearest % 4) + 4 + quarters) % 4;
  const value = quadrant % 2 === 0 ? x * series(x, 2) : series(x, 1);
  return quadrant < 2 ? value : 0 - value;
}

/** sin 2πt; exact at quarter turns. */
export function sinTurns(turns: number): number {
  return sineAfterQuarters(turns, 0);
}

/** cos 2πt; exact at quarter turns. */
export function cosTurns(turns: number): number {
  return sineAfterQuarters(turns, 1);
}

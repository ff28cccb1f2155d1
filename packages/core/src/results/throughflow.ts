/** Which of the openings' net flows are real, and what size each one's error is measured against. */

/** A mean within this many standard errors of 0 may well be 0. */
export const AS_GOOD_AS_ZERO = 4;

/** An opening that carries less of the throughflow than this counts as if it carried this much. */
const MINOR_SHARE = 0.1;

export interface OpeningFlow {
  /** Into the domain. */
  net: number;
  error: number;
  /** What the gas outside sends in, before any comes back. It is 0 where gas only leaves. */
  gross: number;
}

function inAndOut(flows: number[]): [inflow: number, outflow: number] {
  const along = (sign: number): number =>
    flows.reduce((sum, flow) => sum + Math.max(0, sign * flow), 0);
  return [along(1), along(-1)];
}

function noiseOfSum(openings: OpeningFlow[]): number {
  return Math.sqrt(openings.reduce((sum, { error }) => sum + error * error, 0));
}

/** What passes through the domain, given the net flow of each opening. */
export function throughflow(flows: number[]): number {
  return Math.max(...inAndOut(flows));
}

export function flowSize(net: number, through: number): number {
  return Math.max(Math.abs(net), MINOR_SHARE * through);
}

/** Where gas only leaves, nothing cancels, so a single particle shows a flow. */
function isReal({ net, error, gross }: OpeningFlow): boolean {
  return gross === 0 || Math.abs(net) > AS_GOOD_AS_ZERO * error;
}

/**
 * In a steady flow the net flows add up to 0. So what the real ones leave over must pass through
 * the openings whose own flow is still lost in noise, and these count as zero only if nothing is left.
 */
export function flowSizes(openings: OpeningFlow[]): number[] {
  const real = openings.filter(isReal);
  const [inflow, outflow] = inAndOut(real.map(({ net }) => net));
  const [through, leftOver] = [Math.max(inflow, outflow), Math.abs(inflow - outflow)];
  const isLeftOver =
    leftOver > (inflow > 0 && outflow > 0 ? AS_GOOD_AS_ZERO * noiseOfSum(real) : 0);
  return openings.map((opening) => {
    if (isReal(opening)) return flowSize(opening.net, through);
    return isLeftOver ? flowSize(leftOver, through) : Math.max(opening.gross, through);
  });
}

/** The relative error of one opening's flow, were it taken from the balance of all the others. */
export function errorByBalance(openings: OpeningFlow[], which: number): number {
  const others = openings.filter((_, at) => at !== which);
  return noiseOfSum(others) / Math.abs(others.reduce((sum, { net }) => sum + net, 0));
}

/**
 * At most `most` weighted means of neighbouring values. It keeps a curve's size in bounds, and
 * calms the noise of very small elements. A group with no weight gives NaN.
 */
export function thinned(
  values: ArrayLike<number>,
  most: number,
  weights?: ArrayLike<number>,
): Float64Array {
  const groups = Math.min(most, values.length);
  const [sums, totals] = [new Float64Array(groups), new Float64Array(groups)];
  for (let index = 0; index < values.length; index++) {
    if (Number.isNaN(values[index])) continue;
    const group = Math.floor((index * groups) / values.length);
    const weight = weights ? weights[index] : 1;
    sums[group] += weight * values[index];
    totals[group] += weight;
  }
  return sums.map((sum, group) => sum / totals[group]);
}

/** The standard errors of `thinned` values, were neighbours independent. */
export function thinnedErrors(
  errors: ArrayLike<number>,
  most: number,
  weights: ArrayLike<number> = new Float64Array(errors.length).fill(1),
): Float64Array {
  const squares = Array.from(errors, (error, index) => (error * weights[index]) ** 2);
  const perGroup = errors.length / Math.min(most, errors.length);
  const weight = thinned(weights, most);
  return thinned(squares, most).map((mean, at) => Math.sqrt(mean / perGroup) / weight[at]);
}

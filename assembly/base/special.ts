/** Special functions. They are computed here so that no result depends on the host's own. */

/** By its everywhere positive series. */
export function erf(x: f64): f64 {
  if (Math.abs(x) > 6) return x > 0 ? 1 : -1;
  let term = x;
  let sum = x;
  for (let odd = 3.0; Math.abs(term) > 1e-16 * Math.abs(sum); odd += 2) {
    term *= (2 * x * x) / odd;
    sum += term;
  }
  return (2 / Math.sqrt(Math.PI)) * Math.exp(-x * x) * sum;
}

/** For x > 0: Stirling's series, after raising the argument past 10. */
export function gamma(x: f64): f64 {
  let z = x;
  let product = 1.0;
  for (; z < 10; z += 1) product *= z;
  const series = (1 - (1 - 2 / (7 * z * z)) / (30 * z * z)) / (12 * z);
  return (Math.sqrt((2 * Math.PI) / z) * Math.exp(z * (Math.log(z) - 1) + series)) / product;
}

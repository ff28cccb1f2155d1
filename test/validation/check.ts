/** A measured figure beside the range in which it must lie. */

/** A figure with its standard error. */
export interface Estimate {
  value: number;
  noise: number;
}

export interface Check extends Estimate {
  name: string;
  unit: string;
  low: number;
  high: number;
  /** The range in words. It is empty for a figure that is only shown. */
  bar: string;
  /** A change in the figure that no one could call small. */
  scale: number;
}

/** Chance exceeds this many standard errors once in 150,000 times, if the error is known exactly. */
export const STANDARD_ERRORS = 4.5;

export function exactly(value: number): Estimate {
  return { value, noise: 0 };
}

export function print(value: number, digits = 4): string {
  const rounded = Number(value.toPrecision(digits));
  const size = Math.abs(rounded);
  return size > 0 && (size < 1e-3 || size >= 1e6) ? rounded.toExponential() : String(rounded);
}

export function between(name: string, measured: Estimate, low: number, high: number): Check {
  const bar = low === high ? print(low) : `${print(low)} to ${print(high)}`;
  return { name, ...measured, unit: '', low, high, bar, scale: Math.abs(low + high) / 2 };
}

export function atMost(name: string, measured: Estimate, high: number, unit = ''): Check {
  const bar = `at most ${print(high)}`;
  return { name, ...measured, unit, low: -Infinity, high, bar, scale: high };
}

export function atLeast(name: string, measured: Estimate, low: number): Check {
  const bar = `at least ${print(low)}`;
  return { name, ...measured, unit: '', low, high: Infinity, bar, scale: low };
}

/** Within a share of the expected value. */
export function near(
  name: string,
  measured: Estimate,
  expected: number,
  share: number,
  unit = '',
): Check {
  const margin = share * Math.abs(expected);
  const bar = `${print(expected)} ± ${print(100 * share)} %`;
  return { ...between(name, measured, expected - margin, expected + margin), unit, bar };
}

/** An error, given as a share of its natural scale and shown in per cent. */
export function small(name: string, { value, noise }: Estimate, share: number): Check {
  const percent = { value: 100 * value, noise: 100 * noise };
  const bar = `0 ± ${print(100 * share)}`;
  return { ...between(name, percent, -100 * share, 100 * share), unit: '%', bar, scale: 100 };
}

/** Like `small`, where the error should be noise alone. */
export function withinNoise(name: string, error: Estimate): Check {
  const share = STANDARD_ERRORS * error.noise;
  return { ...small(name, error, share), bar: `0 ± ${print(100 * share, 2)} (noise)` };
}

export function shown(name: string, measured: Estimate, unit = ''): Check {
  return { name, ...measured, unit, low: -Infinity, high: Infinity, bar: '', scale: Infinity };
}

export function passes({ value, low, high }: Check): boolean {
  return value >= low && value <= high;
}

/** The error furthest from zero, with the largest noise of any. A NaN is furthest. */
export function largest(errors: Estimate[]): Estimate {
  const size = Math.max(...errors.map(({ value }) => Math.abs(value)));
  const value = errors.find((error) => Math.abs(error.value) === size)?.value ?? NaN;
  return { value, noise: Math.max(...errors.map(({ noise }) => noise)) };
}

/** The mean of independent samples, with the standard error that their scatter gives. */
export function sampleMean(samples: number[]): Estimate {
  const value = samples.reduce((sum, sample) => sum + sample) / samples.length;
  const squares = samples.reduce((sum, sample) => sum + (sample - value) ** 2, 0);
  return { value, noise: Math.sqrt(squares / (samples.length * (samples.length - 1))) };
}

/** For independent estimates, as are the next three. */
export function mean(estimates: Estimate[]): Estimate {
  return {
    value: estimates.reduce((sum, { value }) => sum + value, 0) / estimates.length,
    noise: Math.hypot(...estimates.map(({ noise }) => noise)) / estimates.length,
  };
}

export function minus(a: Estimate, b: Estimate): Estimate {
  return { value: a.value - b.value, noise: Math.hypot(a.noise, b.noise) };
}

export function ratio(a: Estimate, b: Estimate): Estimate {
  const value = a.value / b.value;
  return { value, noise: Math.hypot(a.noise, value * b.noise) / Math.abs(b.value) };
}

export function relativeError(measured: Estimate, expected: Estimate): Estimate {
  return minus(ratio(measured, expected), exactly(1));
}

/** √Σ error², whose noise is what it would come to if the errors were noise alone. */
export function norm(errors: Estimate[]): Estimate {
  return {
    value: Math.hypot(...errors.map(({ value }) => value)),
    noise: Math.hypot(...errors.map(({ noise }) => noise)),
  };
}

/** Whether a signal rises or falls over a row of blocks by more than its scatter explains. */

export interface Stretch {
  steps: number;
  /** The signal, summed over the steps. */
  sum: number;
}

export interface Trend {
  mean: number;
  /** From the start to the end, along the line that fits best. */
  change: number;
  /** The change over its standard error, were the blocks independent: Student's t. */
  significance: number;
}

/** Short blocks are correlated, which would pass for a trend, so they are joined into these. */
const GROUPS = 12;

function grouped(stretches: Stretch[]): Stretch[] {
  const groups: Stretch[] = [];
  const count = Math.min(GROUPS, stretches.length);
  stretches.forEach(({ steps, sum }, index) => {
    const group = (groups[Math.floor((index * count) / stretches.length)] ??= { steps: 0, sum: 0 });
    group.steps += steps;
    group.sum += sum;
  });
  return groups;
}

/** It needs three stretches or more. */
export function findTrend(stretches: Stretch[]): Trend {
  const groups = grouped(stretches);
  const duration = groups.reduce((total, { steps }) => total + steps, 0);
  const mean = groups.reduce((total, { sum }) => total + sum, 0) / duration;
  let [time, spread, covariance, scatter] = [-duration / 2, 0, 0, 0];
  for (const { steps, sum } of groups) {
    const [middle, deviation] = [time + steps / 2, sum / steps - mean];
    spread += steps * middle * middle;
    covariance += steps * middle * deviation;
    scatter += steps * deviation * deviation;
    time += steps;
  }
  const explained = (covariance * covariance) / spread;
  const residual = Math.max(0, scatter - explained) / (groups.length - 2);
  const significance = explained === 0 ? 0 : Math.sqrt(explained / residual);
  return { mean, change: (duration * covariance) / spread, significance };
}

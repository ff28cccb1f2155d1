/** Whether a flow is still changing, by more than its noise and by enough to matter. */
import { Tally } from '@rarefy/kernels/layout';
import { AXES } from '../case/axes.ts';
import { findTrend, type Trend } from '../statistics/trend.ts';
import { type ProbeBlock, Zone } from './probes.ts';

export interface Transient {
  what: string;
  /** The change over the recent blocks, as a share of the quantity's size. */
  share: number;
}

/** Noise alone passes this about once in a thousand times. */
const SIGNIFICANT = 4.5;
/** A load may change by this share of itself, or by the tolerance if that is more. */
const SLACK = 0.005;
/** A zone's gas may change by this many times the tolerance. */
const LEEWAY = 4;
/**
 * Or by this many times its fluctuation at one instant, as sound makes it do. A false alarm only
 * delays the averages while the flow settles, but afterwards it is a warning.
 */
const WANDER = { settling: 4, averaging: 7 };
const FEWEST_BLOCKS = 8;

function changing(what: string, trend: Trend, size: number, slack: number): Transient[] {
  const share = Math.abs(trend.change / size);
  return trend.significance > SIGNIFICANT && share > slack ? [{ what, share }] : [];
}

function surfaceTransients(name: string, trends: Trend[], tolerance: number): Transient[] {
  const load = (what: string, trend: Trend): Transient[] =>
    changing(`${what} ${name}`, trend, trend.mean, Math.max(SLACK, tolerance));
  return [
    ...AXES.flatMap((axis, at) => load(`the force along ${axis} on`, trends[Tally.Momentum + at])),
    ...load('the heat into', trends[Tally.Energy]),
  ];
}

function zoneTransients(trends: Trend[], tolerance: number, wander: number): Transient[] {
  const [mass, energy] = [trends[Zone.Mass].mean, trends[Zone.Energy].mean];
  const slack = Math.max(LEEWAY * tolerance, wander / Math.sqrt(trends[Zone.Particles].mean));
  const gas = (what: string, field: number, size: number): Transient[] =>
    changing(`the ${what} of the gas`, trends[field], size, slack);
  return [
    ...gas('density', Zone.Mass, mass),
    ...gas('energy', Zone.Energy, energy),
    ...AXES.flatMap((_, at) => gas('velocity', Zone.Momentum + at, Math.sqrt((mass * energy) / 3))),
  ];
}

/** All the blocks tell whether a trend is real, and the recent ones whether it still matters. */
export function findTransient(
  earlier: ProbeBlock[],
  recent: ProbeBlock[],
  surfaces: string[],
  tolerance = 0,
): Transient | undefined {
  const all = [...earlier, ...recent];
  if (all.length < FEWEST_BLOCKS) return undefined;
  const trendOf = (blocks: ProbeBlock[], field: number): Trend =>
    findTrend(blocks.map(({ steps, values }) => ({ steps, sum: values[field] })));
  const trends = Array.from(all[0].values, (_, field) => ({
    ...trendOf(recent.length < FEWEST_BLOCKS ? all : recent, field),
    significance: trendOf(all, field).significance,
  }));
  const transients = surfaces.flatMap((name) =>
    surfaceTransients(name, trends.splice(0, Tally.Size), tolerance),
  );
  const wander = earlier.length > 0 ? WANDER.settling : WANDER.averaging;
  while (trends.length > 0)
    transients.push(...zoneTransients(trends.splice(0, Zone.Size), tolerance, wander));
  return transients.at(0);
}

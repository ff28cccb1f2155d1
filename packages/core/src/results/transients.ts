/** Whether a flow is still changing, by more than its noise and by enough to matter. */
import { Tally, TALLY_RESOLUTION } from '@rarefy/kernels/layout';
import { AXES } from '../case/axes.ts';
import { findTrend, type Trend } from '../statistics/trend.ts';
import { CompoundZone, type ProbeBlock, Zone } from './probes.ts';
import { flowSize, throughflow } from './throughflow.ts';

export interface Transient {
  what: string;
  /** The change over the recent blocks, as a share of the quantity's size. */
  share: number;
}

export interface WatchedSurface {
  name: string;
  isOpen: boolean;
  letsIn: boolean;
}

/** Noise alone passes this about once in a thousand times. */
const SIGNIFICANT = 4.5;
/** A load or a flow may change by this share of itself, or by the tolerance if that is more. */
const SLACK = 0.005;
/** A zone's gas may change by this many times the tolerance. */
const LEEWAY = 4;
/**
 * Or by this many times its fluctuation at one instant, as sound makes it do. A false alarm only
 * delays the averages while the flow settles, but afterwards it is a warning.
 */
const WANDER = { settling: 4, averaging: 7 };
/** Loads follow the amount of gas in a vessel, which may change by this many times its fluctuation by chance. */
const CHANCE_CONTENT = 3;
const FEWEST_BLOCKS = 8;

function changing(what: string, trend: Trend, size: number, slack: number): Transient[] {
  const share = Math.abs(trend.change / size);
  return trend.significance > SIGNIFICANT && share > slack ? [{ what, share }] : [];
}

/** The share by which the whole domain's gas has changed, as far as chance may have done that. */
function chanceChange(whole: Trend[]): number {
  const { change, mean } = whole[Zone.Mass];
  const chance = CHANCE_CONTENT / Math.sqrt(whole[Zone.Particles].mean);
  return mean > 0 ? Math.min(chance, Math.abs(change) / mean) : 0;
}

function surfaceTransients(name: string, trends: Trend[], slack: number): Transient[] {
  const load = (what: string, trend: Trend): Transient[] =>
    changing(`${what} ${name}`, trend, trend.mean, slack);
  return [
    ...AXES.flatMap((axis, at) => load(`the force along ${axis} on`, trends[Tally.Momentum + at])),
    ...load('the heat into', trends[Tally.Energy]),
  ];
}

/** A species is measured against its own amount, and a mode against all the gas's energy. */
function compoundTransients(
  trends: Trend[],
  names: string[],
  slackOf: (share: number) => number,
): Transient[] {
  const modes = trends.slice(CompoundZone.Internal, CompoundZone.Species);
  const energy = modes.reduce((sum, { mean }) => sum + mean, trends[Zone.Energy].mean / 2);
  return [
    ...['rotational', 'vibrational'].flatMap((mode, at) =>
      changing(`the ${mode} energy of the gas`, modes[at], energy, slackOf(1)),
    ),
    ...names.flatMap((name, at) => {
      const trend = trends[CompoundZone.Species + at];
      const slack = slackOf(trend.mean / trends[Zone.Mass].mean);
      return changing(`the density of ${name}`, trend, trend.mean, slack);
    }),
  ];
}

function zoneTransients(
  trends: Trend[],
  tolerance: number,
  wander: number,
  species?: string[],
): Transient[] {
  const [molecules, energy] = [trends[Zone.Mass].mean, trends[Zone.Energy].mean];
  const mass = species ? trends[CompoundZone.Mass].mean : molecules;
  const slackOf = (share: number): number =>
    Math.max(LEEWAY * tolerance, wander / Math.sqrt(share * trends[Zone.Particles].mean));
  const gas = (what: string, field: number, size: number): Transient[] =>
    changing(`the ${what} of the gas`, trends[field], size, slackOf(1));
  return [
    ...gas('density', Zone.Mass, molecules),
    ...gas('energy', Zone.Energy, energy),
    ...AXES.flatMap((_, at) => gas('velocity', Zone.Momentum + at, Math.sqrt((mass * energy) / 3))),
    ...(species ? compoundTransients(trends, species, slackOf) : []),
  ];
}

/**
 * An opening's flow that changes, or gas that gathers in the domain at a notable share of the
 * throughflow. Neither counts if it moves less gas than the domain's content wanders by anyway.
 *
 * @param openings Each with the trend of its `Tally.Particles`.
 * @param whole The trends of the `Zone` that is the whole domain.
 */
function flowTransients(
  openings: (WatchedSurface & { trend: Trend })[],
  whole: Trend[],
  { steps, slack, wander }: { steps: number; slack: number; wander: number },
): Transient[] {
  const mass = whole[Zone.Mass];
  const wandering = (wander * mass.mean) / Math.sqrt(whole[Zone.Particles].mean);
  const moved = (flow: number): number => (Math.abs(flow) * steps) / TALLY_RESOLUTION;
  const through = throughflow(openings.map(({ trend }) => trend.mean));
  const flows = openings
    .filter(({ letsIn, trend }) => !letsIn || moved(trend.change) > wandering)
    .flatMap(({ name, trend }) =>
      changing(`the mass flow through ${name}`, trend, flowSize(trend.mean, through), slack),
    );
  const isGathering = through > 0 && Math.abs(mass.change) > wandering;
  const least = (slack * moved(through)) / mass.mean;
  return [
    ...flows,
    ...(isGathering ? changing('the mass of the gas', mass, mass.mean, least) : []),
  ];
}

/**
 * All the blocks tell whether a trend is real, and the recent ones whether it still matters.
 *
 * @param zones The size of a zone's record, and a compound gas's `speciesNames`.
 */
export function findTransient(
  earlier: ProbeBlock[],
  recent: ProbeBlock[],
  surfaces: WatchedSurface[],
  tolerance = 0,
  zones: { size: number; species?: string[] } = { size: Zone.Size },
): Transient | undefined {
  const { size, species } = zones;
  const all = [...earlier, ...recent];
  if (all.length < FEWEST_BLOCKS) return undefined;
  const trendOf = (blocks: ProbeBlock[], field: number): Trend =>
    findTrend(blocks.map(({ steps, values }) => ({ steps, sum: values[field] })));
  const latest = recent.length < FEWEST_BLOCKS ? all : recent;
  const trends = Array.from(all[0].values, (_, field) => ({
    ...trendOf(latest, field),
    significance: trendOf(all, field).significance,
  }));
  const wander = earlier.length > 0 ? WANDER.settling : WANDER.averaging;
  const whole = trends.slice(surfaces.length * Tally.Size);
  const slack = Math.max(SLACK, tolerance);
  const ofLoads = slack + (earlier.length > 0 ? 0 : chanceChange(whole));
  const flows = flowTransients(
    surfaces
      .map((surface, at) => ({ ...surface, trend: trends[at * Tally.Size + Tally.Particles] }))
      .filter(({ isOpen }) => isOpen),
    whole,
    {
      steps: latest.reduce((sum, { steps }) => sum + steps, 0),
      slack,
      wander,
    },
  );
  const transients = surfaces.flatMap(({ name }) =>
    surfaceTransients(name, trends.splice(0, Tally.Size), ofLoads),
  );
  while (trends.length > 0)
    transients.push(...zoneTransients(trends.splice(0, size), tolerance, wander, species));
  return transients.at(0) ?? flows.at(0);
}

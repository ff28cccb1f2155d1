import { printBytes } from '@rarefy/core/internal';
import type { Cluster } from '@rarefy/core/node/internal';

const counted = (count: number, noun: string): string => `${count} ${noun}${count > 1 ? 's' : ''}`;

/** What the ranks took and sent, for sizing the next job. */
export async function describeCluster({ library, census }: Cluster): Promise<string[]> {
  const ranks = await census();
  const [first, ...others] = ranks;
  const machines = new Set(ranks.map(({ machine }) => machine)).size;
  const job = `${counted(ranks.length, 'rank')} on ${counted(machines, 'machine')}, with ${library}`;
  const memory = `Peak memory: ${printBytes(first.peakBytes)} on rank 0`;
  if (others.length === 0) return [job, memory];
  const most = (key: Exclude<keyof typeof first, 'machine'>): number =>
    ranks.reduce((largest, rank) => Math.max(largest, rank[key]), 0);
  const perStep = (key: Parameters<typeof most>[0], unit = 1000): string =>
    (most(key) / first.steps / unit).toFixed(1);
  const otherPeak = others.reduce((largest, { peakBytes }) => Math.max(largest, peakBytes), 0);
  const traffic =
    `Most traffic of a rank in a step: ${perStep('particleBytes')} kB of particles ` +
    `in ${perStep('messages', 1)} messages, ` +
    `${perStep('haloBytes')} kB of neighbours' fields and wall moments`;
  return [
    job,
    `${memory}, and at most ${printBytes(otherPeak)} on another`,
    ...(first.steps > 0 ? [traffic] : []),
  ];
}

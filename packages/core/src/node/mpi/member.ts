/** What every rank does, rank 0 among them: it holds a partition, and carries out commands. */
import { hostname } from 'node:os';
import { setImmediate as breathe } from 'node:timers/promises';
import type { Setup } from '../../model/types.ts';
import { createPartition } from '../../parallel/partitions.ts';
import { type Command, execute } from '../../parallel/worker-pool.ts';
import { Partition } from '../../solver/partition.ts';
import { addressMemory } from '../address-space.ts';
import { machineMemory } from '../control-groups.ts';
import { receiveCommand, sendValue } from './post.ts';
import { MpiTransport, noTraffic, type Traffic } from './transport.ts';
import { sleep, Tag, Transfers, type World } from './world.ts';

/** A command to the partition, or one about it. */
export type RankCommand = [
  name: Command | 'create' | 'close' | 'census' | 'leave',
  args: unknown[],
];

export interface Answer {
  value: unknown;
  /** The signal that the rank has had, if any. */
  signal?: NodeJS.Signals;
}

/** An error loses its own keys in cloning. */
export interface Failure {
  message: string;
  stack?: string;
  cell?: number;
}

export interface RankCensus extends Traffic {
  machine: string;
  machineBytes: number;
  /** What the limit on its addresses allows the rank. */
  addressBytes: number;
  peakBytes: number;
  /** The steps that the traffic was counted over. */
  steps: number;
}

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** How long a rank that has failed leaves it to rank 0 to say so, in milliseconds. */
const FAILURE_TIMEOUT = 60_000;

export class Member {
  private readonly transport: MpiTransport;
  private partition?: Partition;
  private readonly traffic = noTraffic();
  private steps = 0;

  constructor(private readonly world: World) {
    this.transport = new MpiTransport(world);
  }

  async execute([name, args]: RankCommand): Promise<unknown> {
    const { transport, partition } = this;
    if (name === 'census') return this.census();
    if (name === 'create' || name === 'close' || name === 'leave') {
      this.partition = undefined;
      if (name === 'create') this.partition = await createPartition(args[0] as Setup, transport);
      return undefined;
    }
    if (!partition) throw new Error('The simulation has been disposed of.');
    transport.traffic = name === 'advance' ? this.traffic : noTraffic();
    if (name === 'advance') this.steps += args[0] as number;
    const value = execute(partition, name, args);
    return name === 'tallies' ? this.addUp(value as Float64Array) : value;
  }

  /** Every rank tallies every element, which would be too much for rank 0 to hold side by side. */
  private addUp(own: Float64Array): Float64Array | null {
    const total = this.world.rank === 0 ? new Float64Array(new ArrayBuffer(own.byteLength)) : null;
    new Transfers(this.world).sum(own, total).finish();
    return total;
  }

  private census(): RankCensus {
    const peakBytes = 1024 * process.resourceUsage().maxRSS;
    const { traffic, steps } = this;
    const limits = { machineBytes: machineMemory(), addressBytes: addressMemory() };
    return { machine: hostname(), ...limits, peakBytes, steps, ...traffic };
  }
}

/** Rank 0 reports the error and ends the job. Should it not, this rank does. */
function giveUp(world: World, error: unknown): void {
  const cause: Failure = error instanceof Error ? error : { message: String(error) };
  const { message, stack, cell } = cause;
  const report = sendValue(world, { message, stack, cell }, Tag.Failure);
  for (const end = performance.now() + FAILURE_TIMEOUT; performance.now() < end; sleep(1))
    report.areDone();
  process.stderr.write(`rarefy: rank ${world.rank} failed: ${message}\n`);
  world.abort(1);
}

/** The life of any rank but 0. A signal does not end it, since rank 0 needs it for a checkpoint. */
export async function follow(world: World): Promise<void> {
  const member = new Member(world);
  let signal: Answer['signal'];
  for (const name of SIGNALS) process.on(name, () => (signal = name));
  try {
    for (let name; name !== 'leave';) {
      const command = receiveCommand(world) as RankCommand;
      [name] = command;
      const value = await member.execute(command);
      await breathe();
      sendValue(world, { value, signal } satisfies Answer, Tag.Answer).finish();
    }
  } catch (error) {
    giveUp(world, error);
  }
  world.finalize();
}

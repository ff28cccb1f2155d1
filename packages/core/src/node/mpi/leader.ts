/** Rank 0, which coordinates the run and holds the first partition. */
import type { Setup } from '../../model/types.ts';
import { type Command, concerns, type WorkerPool } from '../../parallel/worker-pool.ts';
import { type Answer, type Failure, Member, type RankCommand } from './member.ts';
import { receiveValues, sendCommand } from './post.ts';
import { sleep, Tag, type World } from './world.ts';

/** A launcher may drop what a rank has printed just before it aborts. In milliseconds. */
const LAST_WORDS = 300;

export class Leader {
  private readonly member: Member;
  private readonly everyone: number[];
  /** After this, ranks may be waiting for one another, and can take no more commands. */
  private failure?: Error;
  private isSpawned = false;

  constructor(private readonly world: World) {
    this.member = new Member(world);
    this.everyone = [...Array(world.ranks).keys()];
    world.onIdle = () => this.listenForFailure();
  }

  /** The answers by rank. Those who are asked must be a run of ranks. */
  async command(command: RankCommand, asked = this.everyone): Promise<unknown[]> {
    if (this.failure) throw this.failure;
    const { world } = this;
    const values = new Array<unknown>(world.ranks).fill(undefined);
    const others = asked.filter((rank) => rank > 0);
    try {
      if (others.length > 0) sendCommand(world, command, asked[0], asked[0] + asked.length);
      if (asked[0] === 0) values[0] = await this.member.execute(command);
      (receiveValues(world, others, Tag.Answer) as Answer[]).forEach(({ value, signal }, at) => {
        values[others[at]] = value;
        if (signal) process.emit(signal, signal);
      });
    } catch (error) {
      this.failure = error as Error;
      throw error;
    }
    return values;
  }

  async spawn(setup: Setup): Promise<WorkerPool> {
    if (this.isSpawned) throw new Error('The ranks hold one simulation at a time.');
    this.isSpawned = true;
    await this.command(['create', [setup]]);
    let isClosed = false;
    return {
      size: this.world.ranks,
      ask: async (command: Command, ...args: unknown[]) => {
        const asked = this.everyone.filter((rank) => concerns(setup, rank, command, args));
        const values = await this.command([command, args], asked);
        return (command === 'tallies' ? values.slice(0, 1) : values) as never[];
      },
      close: async () => {
        if (isClosed || this.failure) return;
        isClosed = true;
        this.isSpawned = false;
        await this.command(['close', []]);
      },
    };
  }

  /** Lets the others go. After a failure, they are ended when this process has had its say. */
  async finish(): Promise<void> {
    try {
      if (!this.failure) await this.command(['leave', []]);
    } finally {
      if (this.failure) process.once('exit', (status) => this.abort(status || 1));
      else this.world.finalize();
    }
  }

  private abort(status: number): void {
    sleep(LAST_WORDS);
    this.world.abort(status);
  }

  private listenForFailure(): void {
    const { world } = this;
    const rank = world.sender(Tag.Failure);
    if (rank < 0) return;
    world.onIdle = undefined;
    const [{ message, stack, cell }] = receiveValues(world, [rank], Tag.Failure) as Failure[];
    const error = new Error(`rank ${rank} failed: ${message}`);
    throw Object.assign(error, stack && { stack }, cell !== undefined && { cell });
  }
}

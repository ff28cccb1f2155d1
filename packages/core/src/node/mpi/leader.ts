/** Rank 0, which coordinates the run and holds the first partition. */
import { concerns, type Crew, type Order } from '../../parallel/crew.ts';
import type { Setup } from '../../parallel/messages.ts';
import { type Answer, type Command, type Failure, Member } from './member.ts';
import { receiveValues, sendOrder } from './post.ts';
import { sleep, Tag, type World } from './world.ts';

/** A launcher may drop what a rank has printed just before it aborts. In milliseconds. */
const LAST_WORDS = 300;

export class Leader {
  private readonly member: Member;
  private readonly everyone: number[];
  /** After this, ranks may be waiting for one another, and can take no more orders. */
  private failure?: Error;
  private isRecruited = false;

  constructor(private readonly world: World) {
    this.member = new Member(world);
    this.everyone = [...Array(world.ranks).keys()];
    world.onIdle = () => this.listenForFailure();
  }

  /** The answers by rank. Those who are asked must be a run of ranks. */
  async command(command: Command, asked = this.everyone): Promise<unknown[]> {
    if (this.failure) throw this.failure;
    const { world } = this;
    const values = new Array<unknown>(world.ranks).fill(undefined);
    const others = asked.filter((rank) => rank > 0);
    try {
      if (others.length > 0) sendOrder(world, command, asked[0], asked[0] + asked.length);
      if (asked[0] === 0) values[0] = await this.member.carryOut(command);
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

  async recruit(setup: Setup): Promise<Crew> {
    if (this.isRecruited) throw new Error('The ranks hold one simulation at a time.');
    this.isRecruited = true;
    await this.command(['create', [setup]]);
    let isDismissed = false;
    return {
      size: this.world.ranks,
      ask: async (order: Order, ...args: unknown[]) => {
        const asked = this.everyone.filter((rank) => concerns(setup, rank, order, args));
        const values = await this.command([order, args], asked);
        return (order === 'tallies' ? values.slice(0, 1) : values) as never[];
      },
      dismiss: async () => {
        if (isDismissed || this.failure) return;
        isDismissed = true;
        this.isRecruited = false;
        await this.command(['dismiss', []]);
      },
    };
  }

  /** Lets the others go. After a failure, they are ended when this process has had its say. */
  async disband(): Promise<void> {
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

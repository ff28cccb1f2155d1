/**
 * The transport between ranks. Mail goes only where there is some, straight from the memory that
 * holds it.
 *
 * A rank cannot know whose particles will reach it. So senders announce their mail, and enter a
 * non-blocking barrier once all their announcements have been taken; when the barrier is passed,
 * none is left on its way. This is the "non-blocking consensus" of sparse exchanges.
 */
import { Mail, type Transport } from '../../parallel/transport.ts';
import { pinnedWords, Tag, Transfers, type World } from './world.ts';

/** What a rank has sent. */
export interface Traffic {
  particleBytes: number;
  haloBytes: number;
  /** One for each rank that it sent particles or crossings to, in each exchange. */
  messages: number;
}

export function noTraffic(): Traffic {
  return { particleBytes: 0, haloBytes: 0, messages: 0 };
}

export class MpiTransport implements Transport {
  readonly rank: number;
  readonly ranks: number;
  traffic = noTraffic();
  private readonly incoming: Mail;
  /** The size and the note of the mail for each rank, and of one that has come. */
  private readonly announced: Int32Array;
  private readonly heard = pinnedWords(2);
  private readonly mail: Transfers;
  private readonly consensus: Transfers;
  private readonly hearing: Transfers;
  /** A rank that has passed the barrier may announce again while another still listens. */
  private turn = 0;

  constructor(private readonly world: World) {
    ({ rank: this.rank, ranks: this.ranks } = world);
    this.incoming = new Mail(world.ranks);
    this.announced = pinnedWords(2 * world.ranks);
    [this.mail, this.consensus, this.hearing] = [0, 1, 2].map(() => new Transfers(world));
  }

  exchange(outgoing: Mail, expected?: Int32Array): Mail {
    const { incoming, mail } = this;
    this.post('send', outgoing);
    if (expected) incoming.sizes.set(expected);
    else this.discover(outgoing);
    const length = incoming.length();
    if (length > incoming.words.length) incoming.words = pinnedWords(Math.ceil(1.5 * length));
    this.post('receive', incoming);
    mail.finish();
    this.traffic[expected ? 'haloBytes' : 'particleBytes'] += 4 * outgoing.length();
    return incoming;
  }

  private post(way: 'send' | 'receive', { words, sizes }: Mail): void {
    for (let rank = 0, at = 0; rank < this.ranks; at += sizes[rank++]) {
      if (sizes[rank] > 0) this.mail[way](words.subarray(at, at + sizes[rank]), rank, Tag.Words);
    }
  }

  /** Finds the sizes and the notes of what is coming. */
  private discover({ sizes, notes }: Mail): void {
    const { world, incoming, announced, heard, consensus } = this;
    const tag = Tag.Announcement + (this.turn ^= 1);
    for (let rank = 0; rank < this.ranks; rank++) {
      incoming.sizes[rank] = incoming.notes[rank] = 0;
      if (sizes[rank] === 0) continue;
      announced[2 * rank] = sizes[rank];
      announced[2 * rank + 1] = notes[rank];
      consensus.handOver(announced.subarray(2 * rank, 2 * rank + 2), rank, tag);
      this.traffic.messages++;
    }
    let isInBarrier = false;
    world.until(() => {
      for (let sender = world.sender(tag); sender >= 0; sender = world.sender(tag)) {
        this.hearing.receive(heard, sender, tag).finish();
        incoming.sizes[sender] = heard[0];
        incoming.notes[sender] = heard[1];
      }
      if (!isInBarrier && consensus.areDone()) {
        consensus.barrier();
        isInBarrier = true;
      }
      return isInBarrier && consensus.areDone();
    });
  }
}

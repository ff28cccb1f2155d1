/** Values between rank 0 and the others: whatever survives structured cloning. */
import { deserialize, serialize } from 'node:v8';
import { Tag, Transfers, type World } from './world.ts';

const pinnedNumbers = (count: number): Float64Array => new Float64Array(new ArrayBuffer(8 * count));

export function sendValue(world: World, value: unknown, tag: Tag): Transfers {
  const bytes = serialize(value);
  return new Transfers(world).send(pinnedNumbers(1).fill(bytes.length), 0, tag).send(bytes, 0, tag);
}

/** One value from each of these ranks. */
export function receiveValues(world: World, senders: number[], tag: Tag): unknown[] {
  const transfers = new Transfers(world);
  const lengths = pinnedNumbers(senders.length);
  senders.forEach((rank, at) => transfers.receive(lengths.subarray(at, at + 1), rank, tag));
  transfers.finish();
  const values = Array.from(lengths, (length) => Buffer.allocUnsafeSlow(length));
  senders.forEach((rank, at) => transfers.receive(values[at], rank, tag));
  transfers.finish();
  return values.map((bytes): unknown => deserialize(bytes));
}

/** From rank 0 to those from `first` up to `end`. The rest learn only that it is not for them. */
export function sendCommand(world: World, command: unknown, first: number, end: number): void {
  const bytes = serialize(command);
  const envelope = pinnedNumbers(3);
  envelope.set([bytes.length, first, end]);
  const transfers = new Transfers(world).broadcast(envelope);
  if (end - first === world.ranks) transfers.broadcast(bytes);
  else for (let to = Math.max(1, first); to < end; to++) transfers.send(bytes, to, Tag.Command);
  transfers.finish();
}

/** Waits for the next command to this rank. */
export function receiveCommand(world: World): unknown {
  const transfers = new Transfers(world);
  const envelope = pinnedNumbers(3);
  for (;;) {
    transfers.broadcast(envelope).finish();
    const [length, first, end] = envelope;
    if (world.rank < first || world.rank >= end) continue;
    const bytes = Buffer.allocUnsafeSlow(length);
    if (end - first === world.ranks) transfers.broadcast(bytes).finish();
    else transfers.receive(bytes, 0, Tag.Command).finish();
    return deserialize(bytes);
  }
}

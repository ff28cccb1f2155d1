/**
 * The engine frees dead arrays only once they come to some 64 MB, or to a share of the live ones.
 * A run whose every array has a row for each cell would so take far more memory than it needs.
 */
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

/** A collection takes about as long as it does to fill this many bytes. */
const WORTH_COLLECTING = 2 ** 25;

let collect: (() => void) | undefined;
let dropped = 0;

/** Notes that arrays of about this size are dead, and frees all of them once that pays. */
export function noteGarbage(bytes: number): void {
  dropped += bytes;
  if (dropped < WORTH_COLLECTING) return;
  dropped = 0;
  if (!collect) {
    // The flag stays set: it belongs to the process, and another thread may be about to use it.
    setFlagsFromString('--expose-gc');
    collect = runInNewContext('gc') as () => void;
  }
  collect();
}

/** Those of the typed arrays anywhere in a message. */
export function bytesIn(message: unknown): number {
  if (ArrayBuffer.isView(message)) return message.byteLength;
  if (typeof message !== 'object' || message === null) return 0;
  return Object.values(message).reduce((sum: number, part) => sum + bytesIn(part), 0);
}

/**
 * A checkpoint on disk: the eight letters RAREFYCP, the version as a u32, and then records. Each
 * has its length before it and a checksum after it, both u32. That is the CRC-32 of all that came
 * before in the file, but for the checksums. A length of 2³² − 1 stands for the end.
 */
import { type FileHandle, open } from 'node:fs/promises';
import { crc32 } from 'node:zlib';
import { DamageError, VERSION } from '../checkpoint/format.ts';

const MAGIC = Buffer.from('RAREFYCP');
const END = 2 ** 32 - 1;
/** Node reads, writes and sums up less than 2 GiB at a time. */
const MOST_AT_ONCE = 2 ** 30;

function word(value: number): Buffer {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32LE(value);
  return bytes;
}

function* slices({ buffer, byteOffset, byteLength }: ArrayBufferView): Generator<Uint8Array> {
  for (let at = 0; at < byteLength; at += MOST_AT_ONCE) {
    yield new Uint8Array(buffer, byteOffset + at, Math.min(MOST_AT_ONCE, byteLength - at));
  }
}

/** Returns once the file is on the disk. */
export async function writeRecords(
  path: string,
  records: AsyncIterable<ArrayBufferView> | Iterable<ArrayBufferView>,
): Promise<void> {
  const file = await open(path, 'w');
  let checksum = 0;
  let waiting: Uint8Array[] = [];
  let waitingBytes = 0;
  const flush = async (): Promise<void> => {
    await file.writeFile(waiting.length === 1 ? waiting[0] : Buffer.concat(waiting));
    [waiting, waitingBytes] = [[], 0];
  };
  const put = async (...parts: ArrayBufferView[]): Promise<void> => {
    for (const bytes of parts.flatMap((part) => [...slices(part)])) {
      checksum = crc32(bytes, checksum);
      // Small records are written together, and large ones without a copy.
      if (waitingBytes + bytes.length > 2 ** 20) await flush();
      waiting.push(bytes);
      waitingBytes += bytes.length;
    }
    if (waitingBytes > 2 ** 20) await flush();
    waiting.push(word(checksum));
  };
  try {
    await put(MAGIC, word(VERSION));
    for await (const record of records) await put(word(record.byteLength), record);
    await put(word(END));
    await flush();
    await file.sync();
  } finally {
    await file.close();
  }
}

class Reader {
  private position = 0;
  private checksum = 0;

  constructor(
    private readonly file: FileHandle,
    private readonly size: number,
  ) {}

  get isAtEnd(): boolean {
    return this.position === this.size;
  }

  /** The memory is shared, so that threads get a piece of particles without a copy each. */
  async take(length: number): Promise<Buffer> {
    if (length > this.size - this.position) throw new DamageError('it is cut short');
    const taken = Buffer.from(new SharedArrayBuffer(length));
    for (const bytes of slices(taken)) {
      for (let at = 0; at < bytes.length;) {
        const { bytesRead } = await this.file.read(bytes, at, bytes.length - at, this.position);
        if (bytesRead === 0) throw new DamageError('it is cut short');
        at += bytesRead;
        this.position += bytesRead;
      }
      this.checksum = crc32(bytes, this.checksum);
    }
    return taken;
  }

  async word(): Promise<number> {
    return (await this.take(4)).readUInt32LE();
  }

  async verify(): Promise<void> {
    const expected = this.checksum;
    if ((await this.word()) !== expected) throw new DamageError('its checksum does not match');
    this.checksum = expected;
  }
}

/** A sound checkpoint of a format that this version does not know. */
export class VersionError extends Error {
  override readonly name = 'VersionError';
}

/** Gives each record only once its checksum has matched. */
export async function* readRecords(path: string): AsyncGenerator<ArrayBufferLike, void> {
  const file = await open(path);
  try {
    const reader = new Reader(file, (await file.stat()).size);
    if (!MAGIC.equals(await reader.take(MAGIC.length))) {
      throw new DamageError('it does not begin as a checkpoint does');
    }
    const version = await reader.word();
    await reader.verify();
    if (version > VERSION) {
      throw new VersionError(`has the format ${version}, which needs a later version of rarefy`);
    }
    for (let length = await reader.word(); length !== END; length = await reader.word()) {
      const record = await reader.take(length);
      await reader.verify();
      yield record.buffer;
    }
    await reader.verify();
    if (!reader.isAtEnd) throw new DamageError('it goes on past its end');
  } finally {
    await file.close();
  }
}

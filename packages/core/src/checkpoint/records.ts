import { quote } from '../case/words.ts';
import {
  type Contents,
  contentsOfFormat1,
  DamageError,
  type Header,
  headerSchema,
} from './format.ts';

export interface ArrayKind<Kind> {
  new (buffer: ArrayBufferLike): Kind;
  readonly BYTES_PER_ELEMENT: number;
}

type Numbers = Int8Array | Uint8Array | Int32Array | Float32Array | Float64Array;

/** Gives each record a buffer of its own. */
type Source = AsyncIterator<ArrayBufferLike>;

async function next(source: Source): Promise<ArrayBufferLike> {
  const record = await source.next();
  if (record.done) throw new DamageError('it ends too early');
  return record.value;
}

function view<Kind extends Numbers>(
  buffer: ArrayBufferLike,
  Kind: ArrayKind<Kind>,
  length?: number,
): Kind {
  const found = buffer.byteLength / Kind.BYTES_PER_ELEMENT;
  if (found !== (length ?? Math.floor(found))) throw new DamageError('a part has the wrong size');
  const numbers = new Kind(buffer);
  if (numbers instanceof Float32Array || numbers instanceof Float64Array) checkFinite(numbers);
  return numbers;
}

/** A checkpoint's records by name, whatever their order in the file. Each can be taken once. */
export class Records {
  private readonly unread: string[];
  /** Those that were read on the way to another. */
  private readonly waiting = new Map<string, ArrayBufferLike>();

  private constructor(
    private readonly source: Source,
    readonly header: Header,
    readonly contents: Contents,
  ) {
    this.unread = [...contents.records];
  }

  static async open(source: Source): Promise<Records> {
    const text = new TextDecoder().decode(new Uint8Array(await next(source)).slice());
    try {
      const header = headerSchema.parse(JSON.parse(text));
      return new Records(source, header, header.contents ?? contentsOfFormat1(header));
    } catch (error) {
      throw new DamageError('its header is not valid', { cause: error });
    }
  }

  has(name: string): boolean {
    return this.contents.records.includes(name);
  }

  async take<Kind extends Numbers>(
    name: string,
    Kind: ArrayKind<Kind>,
    length?: number,
  ): Promise<Kind> {
    while (this.unread.includes(name))
      this.waiting.set(this.unread.shift()!, await next(this.source));
    const buffer = this.waiting.get(name);
    if (!buffer) throw new DamageError(`it lacks its ${name}`);
    this.waiting.delete(name);
    return view(buffer, Kind, length);
  }

  /** Once all that this version knows has been taken, nothing may be left. */
  checkAllTaken(): void {
    const [name] = [...this.waiting.keys(), ...this.unread];
    if (name !== undefined) throw unknownPart(name);
  }

  /** The next piece of the particles, which follow the named records. */
  async piece(): Promise<Int32Array> {
    return view(await next(this.source), Int32Array);
  }
}

export function unknownPart(name: string): DamageError {
  return new DamageError(`it holds ${quote(name)}, which needs a later version of rarefy`);
}

export function checkFinite(numbers: Float32Array | Float64Array): void {
  let sum = 0;
  for (let at = 0; at < numbers.length; at++) sum += 0 * numbers[at];
  if (sum !== 0) throw new DamageError('it holds values that are not numbers');
}

import { DamageError, type Header, headerSchema } from './format.ts';

interface ArrayKind<Numbers> {
  new (buffer: ArrayBufferLike): Numbers;
  readonly BYTES_PER_ELEMENT: number;
}

/** Takes a checkpoint's records in turn, and refuses any that is not what the format puts there. */
export class Records {
  /** @param source Gives each record a buffer of its own. */
  constructor(private readonly source: AsyncIterator<ArrayBufferLike>) {}

  async header(): Promise<Header> {
    const text = new TextDecoder().decode((await this.numbers(Uint8Array)).slice());
    try {
      return headerSchema.parse(JSON.parse(text));
    } catch (error) {
      throw new DamageError('its header is not valid', { cause: error });
    }
  }

  async numbers<Numbers extends Uint8Array | Int32Array | Float32Array | Float64Array>(
    Kind: ArrayKind<Numbers>,
    length?: number,
  ): Promise<Numbers> {
    const next = await this.source.next();
    if (next.done) throw new DamageError('it ends too early');
    const found = next.value.byteLength / Kind.BYTES_PER_ELEMENT;
    if (found !== (length ?? Math.floor(found))) throw new DamageError('a part has the wrong size');
    const numbers = new Kind(next.value);
    if (numbers instanceof Float32Array || numbers instanceof Float64Array) checkFinite(numbers);
    return numbers;
  }

  async close(): Promise<void> {
    await this.source.return?.();
  }
}

export function checkFinite(numbers: Float32Array | Float64Array): void {
  let sum = 0;
  for (let at = 0; at < numbers.length; at++) sum += 0 * numbers[at];
  if (sum !== 0) throw new DamageError('it holds values that are not numbers');
}

/** The parts that VTK's XML formats share. Arrays are inline, as base 64 of their length and bytes. */
import { base64 } from './base64.ts';
import type { Content } from './file.ts';
import { markup } from './markup.ts';
import { checkTable, type Table } from './table.ts';

type Values = Float64Array | Int32Array | Uint8Array;

/** A multiple of three, so that only the last piece of an array is padded. */
const BYTES_A_PIECE = 3 << 18;
const HEADER_BYTES = 8;

function* encoded(values: Values): Content {
  const bytes = new Uint8Array(values.buffer, values.byteOffset, values.byteLength);
  const opening = new Uint8Array(HEADER_BYTES + Math.min(1, bytes.length));
  new DataView(opening.buffer).setBigUint64(0, BigInt(bytes.length), true);
  opening.set(bytes.subarray(0, 1), HEADER_BYTES);
  yield base64(opening);
  for (let from = 1; from < bytes.length; from += BYTES_A_PIECE) {
    yield base64(bytes.subarray(from, from + BYTES_A_PIECE));
  }
}

function typeName(values: Values): string {
  if (values instanceof Float64Array) return 'Float64';
  return values instanceof Int32Array ? 'Int32' : 'UInt8';
}

export function* dataArray(name: string, values: Values, components = 1): Content {
  yield markup`<DataArray type="${typeName(values)}" Name="${name}" NumberOfComponents="${components}" format="binary">`
    .text;
  yield* encoded(values);
  yield '</DataArray>\n';
}

function* textArray(name: string, texts: readonly (string | number)[]): Content {
  yield markup`<Array type="String" Name="${name}" format="binary">`.text;
  const ended = texts.map((text) => `${String(text).replaceAll('\0', '\ufffd')}\0`);
  yield* encoded(new TextEncoder().encode(ended.join('')));
  yield '</Array>\n';
}

/** Every column, and then the vectors, each named with the columns of its three components. */
export function* cellData(table: Table, vectors: Record<string, readonly string[]>): Content {
  checkTable(table);
  yield '<CellData>\n';
  for (const [name, column] of Object.entries(table)) {
    yield* column instanceof Float64Array ? dataArray(name, column) : textArray(name, column);
  }
  for (const [name, components] of Object.entries(vectors)) {
    const values = new Float64Array(3 * table[components[0]].length);
    for (const [axis, component] of components.entries()) {
      const column = table[component];
      for (let row = 0; row < column.length; row++) values[3 * row + axis] = Number(column[row]);
    }
    yield* dataArray(name, values, 3);
  }
  yield '</CellData>\n';
}

export function* element(name: string, ...children: Content[]): Content {
  yield `<${name}>\n`;
  for (const child of children) yield* child;
  yield `</${name.split(' ', 1)[0]}>\n`;
}

export function* vtkFile(type: string, content: Content): Content {
  yield '<?xml version="1.0" encoding="UTF-8"?>\n';
  const root = `VTKFile type="${type}" version="1.0" byte_order="LittleEndian" header_type="UInt64"`;
  yield* element(root, element(type, content));
}

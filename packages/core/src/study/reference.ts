/** Reads a reference table, and lays it on a case's base cells. */
import { AXES } from '../case/axes.ts';
import { joinQuotedLines } from '../case/cells.ts';
import { unfencedData } from '../case/fences.ts';
import { decodeText } from '../case/text.ts';
import type { Domain } from '../case/types.ts';
import { type Kind, readQuantity } from '../case/units.ts';
import { listOf, quote } from '../case/words.ts';
import { type Declaration, FIELDS } from '../results/quantities.ts';
import { baseCellCentres, baseCellMeans } from './base-cells.ts';
import { hasDecimalCommas, plainNumber } from './delimited.ts';
import { findColumns, openSheet, refuse, type Sheet } from './sheet.ts';
import { STUDIED, type StudiedField } from './studied.ts';

/** By its SI unit, the kind of a column that may be in other units too. */
const KINDS: Partial<Record<string, Kind>> = {
  m: 'length',
  K: 'temperature',
  'm⁻³': 'number density',
  'm/s': 'speed',
  Pa: 'pressure',
};
/** A centre may lie this share of the table's span beyond it, as rounded coordinates make it. */
const SLACK = 1e-4;

/** A table may also head a scalar's column with its title. */
function aliasOf({ title, partOf }: Declaration): string | undefined {
  return partOf ? undefined : title;
}

function readColumn(
  sheet: Sheet,
  name: string,
  quantity: Declaration,
  alias = aliasOf(quantity),
): number[] | undefined {
  const { file, header, headings, rows } = sheet;
  const columns = findColumns(headings, name, alias);
  if (columns.length === 0) return undefined;
  if (columns.length > 1) refuse(file, `has two columns for ${name}; rename one`, header.line);
  const [column] = columns;
  const { unit } = headings[column];
  const kind = KINDS[quantity.unit];
  const spelling = (text: string): string => text.normalize('NFKC').replace(/[\s^]/g, '');
  const isSi = unit === '' || spelling(unit) === spelling(quantity.unit);
  if (!isSi && !kind) {
    refuse(file, `${name} must be in ${quantity.unit}, not in ${quote(unit)}`, header.line);
  }
  const decimalCommas = hasDecimalCommas(rows.flatMap(({ cells }) => cells));
  return rows.map(({ line, cells }) => {
    const cell = cells.at(column) ?? '';
    if (cell === '') refuse(file, `${name} is missing; fill it in, or delete the row`, line);
    const number = plainNumber(cell, decimalCommas);
    if (number === undefined) {
      refuse(
        file,
        `${name}: among decimal commas, the point in ${quote(cell)} is unclear; leave out separators of thousands`,
        line,
      );
    }
    const reading = readQuantity(isSi ? number : `${number} ${unit}`, kind ?? 'number');
    return 'value' in reading ? reading.value : refuse(file, `${name}: ${reading.problem}`, line);
  });
}

/** Linear between the rows, and NaN beyond them. */
function interpolate(
  sheet: Sheet,
  places: number[],
  values: number[],
  at: Float64Array,
): Float64Array {
  const order = [...places.keys()].sort((a, b) => places[a] - places[b]);
  const twice = order.find((row, rank) => rank > 0 && places[row] === places[order[rank - 1]]);
  if (twice !== undefined) {
    const cure = 'give each place once, or a column for every axis of the case';
    refuse(
      sheet.file,
      `gives a second value at ${places[twice]} m; ${cure}`,
      sheet.rows[twice].line,
    );
  }
  const [first, last] = [places[order[0]], places[order[order.length - 1]]];
  const slack = SLACK * (last - first);
  const valueAt = (place: number): number => {
    if (place < first - slack || place > last + slack) return NaN;
    const rank = order.findIndex((row) => places[row] >= place);
    if (rank <= 0) return values[order.at(rank) ?? 0];
    const [low, high] = [order[rank - 1], order[rank]];
    const share = (place - places[low]) / (places[high] - places[low]);
    return values[low] + share * (values[high] - values[low]);
  };
  const known = new Map([...new Set(at)].map((place) => [place, valueAt(place)]));
  return at.map((place) => known.get(place) ?? NaN);
}

/**
 * The table's value in each base cell, NaN where it has none. A table with one coordinate is a
 * profile, interpolated to the cells' centres. One with all of them is averaged within each cell.
 *
 * @throws A `CaseError` with the file's name and line.
 */
export function readReference(
  bytes: Uint8Array,
  file: string,
  domain: Domain,
  field: StudiedField,
): Float64Array {
  const axes = AXES.slice(0, domain.cells.length);
  const coordinates = axes.map((name) => ({
    name,
    alias: name === 'y' && domain.axisymmetric ? 'r' : aliasOf(FIELDS[name]),
  }));
  const text = joinQuotedLines(unfencedData(decodeText(bytes)));
  const sheet = openSheet(text, file, coordinates, { name: field, alias: aliasOf(STUDIED[field]) });
  const values = readColumn(sheet, field, STUDIED[field]) ?? [];
  const given = coordinates.flatMap(({ name, alias }, axis) => {
    const places = readColumn(sheet, name, FIELDS[name], alias);
    return places ? [{ name, axis, places }] : [];
  });
  if (given.length > 1 && given.length < axes.length) {
    refuse(file, `needs one of the columns ${listOf(axes)}, or all three`, sheet.header.line);
  }
  const [{ name, axis, places }] = given;
  const volumes = given.length > 1 ? readColumn(sheet, 'volume', FIELDS.volume) : undefined;
  const table =
    given.length === 1
      ? interpolate(sheet, places, values, baseCellCentres(domain, axis))
      : baseCellMeans(
          domain,
          given.map((column) => column.places),
          values,
          volumes,
        );
  if (table.every(Number.isNaN)) {
    const span = `the case has ${name} from ${domain[name]?.join(' to ')} m`;
    refuse(file, `reaches no cell: ${span}; name any other unit in the header, as ${name} (mm)`);
  }
  return table;
}

/** Values with their units and standard errors, as the read-outs show them. */
import { handyUnit, printNumber } from '@rarefy/core/internal';

const MOST_DECIMALS = 6;

/** `12.5 mm`, or with a standard error, which then sets the digits: `412.0 ± 3.1 K`. */
export function printQuantity(value: number, unit: string, error = 0, digits = 4): string {
  if (!Number.isFinite(value)) return '–';
  const hasError = error > 0 && error < Infinity;
  const handy = handyUnit(unit, Math.max(Math.abs(value), hasError ? error : 0));
  const isPrefixed = !handy.unit.startsWith('10');
  if (!hasError) {
    const [factor, name] = isPrefixed ? [handy.factor, handy.unit] : [1, unit];
    return `${printNumber(value / factor, digits)} ${name}`.trim();
  }
  const decimals = Math.max(
    0,
    Math.min(MOST_DECIMALS, 1 - Math.floor(Math.log10(error / handy.factor))),
  );
  const pair = [value, error]
    .map((number) => (number / handy.factor).toFixed(decimals))
    .join(' ± ');
  return (isPrefixed ? `${pair} ${handy.unit}` : `(${pair})×${handy.unit}`)
    .replace('-', '−')
    .trim();
}

/** The standard errors of a column, where a run has them. */
export function errorsOf(table: object, column: string): Float64Array | undefined {
  return (table as Partial<Record<string, Float64Array>>)[`${column}_se`];
}

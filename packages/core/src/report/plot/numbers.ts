/** Numbers and units as they are printed in a paper. */

const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';
const PREFIXES: Partial<Record<number, string>> = {
  '-9': 'n',
  '-6': 'µ',
  '-3': 'm',
  3: 'k',
  6: 'M',
};
const TAKES_PREFIX = /^(m|s|Pa|N|W|J)(\/|$)/;

export function powerOfTen(exponent: number): string {
  const digits = String(Math.abs(exponent)).replace(/\d/g, (digit) => SUPERSCRIPTS[Number(digit)]);
  return `10${exponent < 0 ? '⁻' : ''}${digits}`;
}

export function withMinus(text: string): string {
  return text.replace('-', '−');
}

/** `273`, `0.0225` or `1.37×10¹⁹`, without trailing zeros. */
export function printNumber(value: number, digits = 4): string {
  const rounded = Number(value.toPrecision(digits));
  const size = Math.abs(rounded);
  if (size === 0 || (size >= 1e-2 && size < 1e5)) return withMinus(String(rounded));
  const [mantissa, exponent] = rounded.toExponential().split('e');
  const factor = mantissa === '1' ? '' : `${withMinus(mantissa)}×`;
  return factor + powerOfTen(Number(exponent));
}

/** `21,000`. */
export function printCount(count: number): string {
  return count.toLocaleString('en-US', { maximumFractionDigits: 0 });
}

/** The multiple of a unit in which values up to `size` are short: mm, kW/m² or 10¹⁹ m⁻³. */
export function handyUnit(unit: string, size: number): { unit: string; factor: number } {
  if (size === 0 || (size >= 0.1 && size < 1e4)) return { unit, factor: 1 };
  const exponent = Math.floor(Math.log10(size));
  const thousands = 3 * Math.floor(exponent / 3);
  const prefix = TAKES_PREFIX.test(unit) ? PREFIXES[thousands] : undefined;
  return prefix === undefined
    ? { unit: `${powerOfTen(exponent)} ${unit}`.trim(), factor: 10 ** exponent }
    : { unit: prefix + unit, factor: 10 ** thousands };
}

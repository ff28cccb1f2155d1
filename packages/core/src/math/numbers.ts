/** Numbers for people to read. The data files hold the full precision. */

const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';
const PREFIXES: Partial<Record<number, string>> = {
  '-9': 'n',
  '-6': 'µ',
  '-3': 'm',
  3: 'k',
  6: 'M',
};
const TAKES_PREFIX = /^(m|s|Pa|N|W|J)(\/|$)/;
const MOST_DECIMALS = 6;

/** To this many significant digits. */
export function rounded(value: number, digits = 3): number {
  return Number(value.toPrecision(digits));
}

/** `273`, `0.00225` or `1.37e+19`: for terminals and messages, and fit to be typed into a case. */
export function printPlain(value: number, digits = 3): string {
  const near = rounded(value, digits);
  const size = Math.abs(near);
  return size === 0 || (size >= 1e-3 && size < 1e5) ? String(near) : near.toExponential();
}

/** `21,000`. Intl would do the same, but takes long to load. */
export function printCount(count: number): string {
  return String(Math.round(count)).replace(/\B(?=(\d{3})+$)/g, ',');
}

export function printBytes(bytes: number): string {
  const [scale, unit] = bytes < 1e9 ? [1e6, 'MB'] : [1e9, 'GB'];
  return `${rounded(bytes / scale, 2)} ${unit}`;
}

function powerOfTen(exponent: number): string {
  const digits = String(Math.abs(exponent)).replace(/\d/g, (digit) => SUPERSCRIPTS[Number(digit)]);
  return `10${exponent < 0 ? '⁻' : ''}${digits}`;
}

export function withMinus(text: string): string {
  return text.replace('-', '−');
}

/** `273`, `0.0225` or `1.37×10¹⁹`: for pages and figures. */
export function printNumber(value: number, digits = 4): string {
  const near = rounded(value, digits);
  const size = Math.abs(near);
  if (size === 0 || (size >= 1e-2 && size < 1e5)) return withMinus(String(near));
  const [mantissa, exponent] = near.toExponential().split('e');
  const factor = mantissa === '1' ? '' : `${withMinus(mantissa)}×`;
  return factor + powerOfTen(Number(exponent));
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
  return withMinus(isPrefixed ? `${pair} ${handy.unit}` : `(${pair})×${handy.unit}`).trim();
}

/** `2.146 ± 0.008` or `(2.91 ± 0.03)×10⁻⁵`. The error has two digits if it begins with 1 or 2, and else one. */
export function printMeasured(value: number, error = 0): string {
  const size = Math.max(Math.abs(value), error);
  if (!(error > 1e-9 * size && error < Infinity)) return printNumber(value);
  const exponentOf = (number: number): number => Number(number.toExponential(1).split('e')[1]);
  const last = exponentOf(error) - Number(/^[12]/.test(error.toExponential(1)));
  const scale = size >= 1e-2 && size < 1e5 ? 0 : exponentOf(size);
  const [shown, spread] = [value, error].map((number) =>
    ((Math.round(number / 10 ** last) * 10 ** last) / 10 ** scale + 0).toFixed(
      Math.max(0, scale - last),
    ),
  );
  const pair = `${withMinus(shown)} ± ${spread}`;
  return scale === 0 ? pair : `(${pair})×${powerOfTen(scale)}`;
}

/** A positive quantity, set by a logarithmic slider or typed with any unit of its kind. */
import { readQuantity, rounded } from '@rarefy/core/internal';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { writeNumber } from '../cases/edit.ts';

interface DialProps {
  label: string;
  unit: string;
  kind: Parameters<typeof readQuantity>[1];
  /** Without one above 0, the dial is disabled. */
  value: number | undefined;
  /** The slider's reach, in powers of ten about the first value. */
  decades: [below: number, above: number];
  onChange: (value: number) => void;
}

export function Dial({ label, unit, kind, value, decades, onChange }: DialProps): JSX.Element {
  const [first, setFirst] = useState(value);
  const [dragged, setDragged] = useState<number>();
  const [typed, setTyped] = useState<string>();
  if (!first && value) setFirst(value);
  const shown = dragged ?? value;
  const slid = (slider: HTMLInputElement): number => 10 ** slider.valueAsNumber * first!;
  const tidy = (number: number): number => (number === first ? number : rounded(number, 2));

  const enter = (input: HTMLInputElement): void => {
    const reading = readQuantity(input.value, kind);
    if ('value' in reading && reading.value > 0) {
      setTyped(undefined);
      return onChange(reading.value);
    }
    input.setCustomValidity(
      `${label}: ${'problem' in reading ? reading.problem : 'must be above 0'}`,
    );
    input.reportValidity();
  };

  return (
    <div class="dial">
      <span>{label}</span>
      <input
        type="range"
        aria-label={label}
        aria-valuetext={shown ? `${writeNumber(shown)} ${unit}` : undefined}
        disabled={!value}
        min={-decades[0]}
        max={decades[1]}
        step={0.05}
        value={shown && first ? Math.log10(shown / first) : 0}
        onInput={({ currentTarget }) => (
          setTyped(undefined),
          setDragged(tidy(slid(currentTarget)))
        )}
        onChange={({ currentTarget }) => (
          setDragged(undefined),
          onChange(tidy(slid(currentTarget)))
        )}
      />
      <input
        type="text"
        aria-label={`${label} in ${unit}`}
        disabled={!value}
        spellcheck={false}
        value={typed ?? (shown === undefined ? '' : writeNumber(shown))}
        onInput={({ currentTarget }) => (
          currentTarget.setCustomValidity(''),
          setTyped(currentTarget.value)
        )}
        onChange={({ currentTarget }) => enter(currentTarget)}
      />
      <span class="unit">{unit}</span>
    </div>
  );
}

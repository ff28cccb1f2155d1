/** The labelled inputs that the views and the controls are made of. */
import type { JSX } from 'preact';
import type { Quantity } from '@rarefy/core/internal';

interface ChoiceProps<Value> {
  label: string;
  value: Value;
  /** The text for each value. */
  options: Partial<Record<string, string>>;
  disabled?: boolean;
  onChange: (value: Value) => void;
}

export function Choice<Value extends string>({
  label,
  value,
  options,
  disabled,
  onChange,
}: ChoiceProps<Value>): JSX.Element {
  return (
    <label class="choice">
      <span>{label}</span>
      <select
        aria-label={label}
        value={value}
        disabled={disabled}
        onChange={(event) => onChange(event.currentTarget.value as Value)}
      >
        {Object.entries(options).map(([key, text]) => (
          <option key={key} value={key}>
            {text}
          </option>
        ))}
      </select>
    </label>
  );
}

export function titlesOf(quantities: readonly Quantity[]): Record<string, string> {
  return Object.fromEntries(quantities.map(({ name, title }) => [name, title]));
}

export function Toggle({
  label,
  on,
  onChange,
}: {
  label: string;
  on: boolean;
  onChange: (on: boolean) => void;
}): JSX.Element {
  return (
    <button type="button" class="toggle" aria-pressed={on} onClick={() => onChange(!on)}>
      {label}
    </button>
  );
}

interface SliderProps {
  label: string;
  value: number;
  range: [min: number, max: number, step: number];
  onInput: (value: number) => void;
}

export function Slider({
  label,
  value,
  range: [min, max, step],
  onInput,
}: SliderProps): JSX.Element {
  return (
    <label class="choice">
      <span>{label}</span>
      <input
        type="range"
        min={min}
        max={max}
        step={step}
        value={value}
        onInput={(event) => onInput(event.currentTarget.valueAsNumber)}
      />
    </label>
  );
}

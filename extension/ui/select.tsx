import type { JSX } from 'preact';

interface SelectProps<Value extends string> {
  /** The accessible name. */
  label: string;
  value: Value;
  /** Each value with its wording, in order. */
  options: Partial<Record<Value, string>>;
  onChange(value: Value): void;
}

export function Select<Value extends string>({ label, value, options, onChange }: SelectProps<Value>): JSX.Element {
  return (
    <select
      class="field"
      aria-label={label}
      value={value}
      onChange={(event) => onChange(event.currentTarget.value as Value)}
    >
      {Object.entries<string | undefined>(options).map(([option, wording]) => (
        <option key={option} value={option}>
          {wording}
        </option>
      ))}
    </select>
  );
}

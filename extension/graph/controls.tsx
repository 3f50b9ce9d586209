import type { ComponentChildren, JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { Icon } from '../ui/icon.tsx';
import './controls.css';

export function Failure({ message }: { message: string | undefined }): JSX.Element | null {
  return message ? (
    <p class="notice failed" role="alert">
      {message}
    </p>
  ) : null;
}

interface FileButtonProps {
  accept: string;
  disabled?: boolean;
  onFile(file: File): void;
  children: ComponentChildren;
}

export function FileButton({ accept, disabled, onFile, children }: FileButtonProps): JSX.Element {
  const input = useRef<HTMLInputElement>(null);
  const chosen = ({ currentTarget }: { currentTarget: HTMLInputElement }): void => {
    const [file] = currentTarget.files ?? [];
    if (file) onFile(file);
    currentTarget.value = '';
  };
  return (
    <>
      <button type="button" class="button" disabled={disabled} onClick={() => input.current?.click()}>
        <Icon name="upload" />
        {children}
      </button>
      <input ref={input} type="file" accept={accept} hidden onChange={chosen} />
    </>
  );
}

interface ChoiceProps<T> {
  label: string;
  options: Record<T & string, string>;
  value: T;
  onChange(value: T): void;
}

export function Choice<T extends string>({ label, options, value, onChange }: ChoiceProps<T>): JSX.Element {
  return (
    <label class="labelled">
      {label}
      <select class="field" value={value} onChange={(event) => onChange(event.currentTarget.value as T)}>
        {Object.entries<string>(options).map(([option, text]) => (
          <option key={option} value={option}>
            {text}
          </option>
        ))}
      </select>
    </label>
  );
}

import type { ComponentChildren, JSX } from 'preact';
import { Icon, type IconName } from '../../ui/icon.tsx';
import { STATUS_LABELS, StatusBadge } from '../../ui/status-badge.tsx';
import type { ItemStatus } from '../model/item.ts';

const { matched, uncertain, unmatched, unavailable, retracted } = STATUS_LABELS;

export const ITEM_STATUSES = { matched, uncertain, unmatched, unavailable, unchecked: 'Not checked', retracted };

export function ItemBadge({ status }: { status: ItemStatus | 'retracted' }): JSX.Element {
  return status === 'unchecked' ? (
    <span class="status">{ITEM_STATUSES.unchecked}</span>
  ) : (
    <StatusBadge status={status} />
  );
}

interface ButtonProps {
  children: ComponentChildren;
  onClick(): unknown;
  icon?: IconName;
  look?: 'primary' | 'quiet';
  disabled?: boolean;
}

export function Button({ children, onClick, icon, look, disabled }: ButtonProps): JSX.Element {
  return (
    <button type="button" class={`button ${look ?? ''}`} disabled={disabled} onClick={() => onClick()}>
      {icon && <Icon name={icon} />}
      {children}
    </button>
  );
}

interface SelectProps<Value extends string> {
  label: string;
  value: Value;
  /** Each value, with its name. */
  options: [Value, string][] | Record<Value, string>;
  onChange(value: Value): unknown;
}

export function Select<Value extends string>({ label, value, options, onChange }: SelectProps<Value>): JSX.Element {
  const choices: [string, string][] = Array.isArray(options) ? options : Object.entries(options);
  return (
    <select
      class="field"
      aria-label={label}
      value={value}
      onChange={(event) => onChange(event.currentTarget.value as Value)}
    >
      {choices.map(([choice, name]) => (
        <option key={choice} value={choice}>
          {name}
        </option>
      ))}
    </select>
  );
}

interface FileButtonProps {
  children: ComponentChildren;
  accept: string;
  multiple?: boolean;
  onFiles(files: File[]): unknown;
}

export function FileButton({ children, accept, multiple, onFiles }: FileButtonProps): JSX.Element {
  const take = (input: HTMLInputElement): void => {
    onFiles([...(input.files ?? [])]);
    input.value = '';
  };
  return (
    <label class="button file-button">
      <Icon name="upload" />
      {children}
      <input
        type="file"
        class="visually-hidden"
        accept={accept}
        multiple={multiple}
        onChange={(event) => take(event.currentTarget)}
      />
    </label>
  );
}

export function Problem({ text }: { text: string | undefined }): JSX.Element | null {
  return text ? (
    <p class="notice failed" role="alert">
      {text}
    </p>
  ) : null;
}

/** A link out of the library. An imported record may hold any address, so only the web's are followed. */
export function OutLink({ href, children }: { href: string | undefined; children: ComponentChildren }): JSX.Element {
  if (!href || !/^https?:\/\//i.test(href)) return <span>{children}</span>;
  return (
    <a href={href} target="_blank" rel="noreferrer">
      {children}
    </a>
  );
}

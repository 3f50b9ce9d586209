import type { ComponentChildren, JSX } from 'preact';
import { Icon } from './icon.tsx';

interface FileButtonProps {
  accept: string;
  multiple?: boolean;
  disabled?: boolean;
  onFiles(files: File[]): unknown;
  children: ComponentChildren;
}

export function FileButton({ onFiles, children, ...input }: FileButtonProps): JSX.Element {
  const take = ({ currentTarget }: { currentTarget: HTMLInputElement }): void => {
    onFiles([...(currentTarget.files ?? [])]);
    // Choosing the same file again would otherwise be no change.
    currentTarget.value = '';
  };
  return (
    <label class="button file-button">
      <Icon name="upload" />
      {children}
      <input type="file" class="visually-hidden" onChange={take} {...input} />
    </label>
  );
}

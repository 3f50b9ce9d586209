import type { JSX } from 'preact';
import { Icon, type IconName } from './icon.tsx';

interface IconButtonProps {
  icon: IconName;
  /** Both the accessible name and the tooltip. */
  label: string;
  disabled?: boolean;
  'aria-pressed'?: boolean;
  onClick(event: MouseEvent): void;
}

export function IconButton({ icon, label, ...button }: IconButtonProps): JSX.Element {
  return (
    <button type="button" class="icon-button" aria-label={label} title={label} {...button}>
      <Icon name={icon} />
    </button>
  );
}

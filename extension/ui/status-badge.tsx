import type { JSX } from 'preact';
import type { Resolution } from '../../shared/model/resolution.ts';
import { Icon, type IconName } from './icon.tsx';

export type Status = Resolution['status'] | 'pending' | 'retracted';

export const STATUS_LABELS: Record<Status, string> = {
  matched: 'Matched',
  uncertain: 'Uncertain',
  unmatched: 'Unmatched',
  unavailable: 'Unavailable',
  pending: 'Looking up',
  retracted: 'Retracted',
};

const ICONS: Record<Status, IconName> = {
  matched: 'check',
  uncertain: 'question',
  unmatched: 'unmatched',
  unavailable: 'retry',
  pending: 'search',
  retracted: 'warning',
};

/** A status in words, shape and colour, so that none of the three has to carry it alone. */
export function StatusBadge({ status }: { status: Status }): JSX.Element {
  return (
    <span class="status" data-status={status}>
      <Icon name={ICONS[status]} />
      {STATUS_LABELS[status]}
    </span>
  );
}

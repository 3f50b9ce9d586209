import type { JSX } from 'preact';
import { Icon } from './icon.tsx';
import type { Outcome } from './use-action.ts';

/** Always in the page, because screen readers announce only changes to a region that is already there. */
export function OutcomeLine({ outcome }: { outcome?: Outcome }): JSX.Element {
  return (
    <p class="outcome" role="status" data-tone={outcome?.tone}>
      {outcome && <Icon name={outcome.tone === 'done' ? 'check' : 'warning'} />}
      {outcome?.message}
    </p>
  );
}

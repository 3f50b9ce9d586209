import type { Update } from './resolution.ts';

/** Whether a work has been taken back. A withdrawal is a retraction by another name; a correction or a concern is not. */
export function isRetracted(updates: Update[] = []): boolean {
  return updates.some(({ type }) => type === 'retraction' || type === 'withdrawal');
}

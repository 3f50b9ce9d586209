import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import browser from 'webextension-polyfill';
import { missingAccess, type SiteAccess } from '../settings/site-access.ts';
import { paperOf, type Session } from './session.ts';

/** A click gives access to the tab's own host at most, and in Firefox none for downloads. This asks for the rest. */
export function AllowSite({ session }: { session: Session }): JSX.Element | null {
  const { source } = session;
  const { pdf, html } = paperOf(session)?.fullText ?? {};
  const address = 'shown' in source ? (source.shown.view === 'pdf' ? source.shown.url : (pdf ?? html)) : undefined;
  const [missing, setMissing] = useState<SiteAccess>();
  useEffect(() => void missingAccess(address ?? '').then(setMissing), [address]);
  if (!address || !missing) return null;

  const allow = async (): Promise<void> => {
    if (await browser.permissions.request(missing)) await session.read();
  };
  return (
    <button type="button" class="link" onClick={allow}>
      Allow downloads from {new URL(address).hostname}
    </button>
  );
}

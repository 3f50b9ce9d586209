import browser from 'webextension-polyfill';
import { ALL_SITES, AUTOMATIC_MATCHES } from '../settings/hosts.ts';
import { DETECTOR } from '../tab/inject.ts';

const SCRIPT_ID = 'all-sites';

/** Runs the detector everywhere for as long as the user grants the permission for all sites. */
export async function applyAllSites(): Promise<void> {
  const granted = await browser.permissions.contains({ origins: [ALL_SITES] });
  const registered = (await browser.scripting.getRegisteredContentScripts({ ids: [SCRIPT_ID] })).length > 0;
  if (granted && !registered) {
    await browser.scripting.registerContentScripts([
      { id: SCRIPT_ID, js: [DETECTOR], matches: [ALL_SITES], excludeMatches: AUTOMATIC_MATCHES },
    ]);
  }
  if (registered && !granted) await browser.scripting.unregisterContentScripts({ ids: [SCRIPT_ID] });
}

import browser from 'webextension-polyfill';

export type ToolbarState = 'idle' | 'found' | 'saved';

interface Look {
  path: Record<number, string>;
  text: string;
  title: string;
}

const GREY = { 16: '/icon/idle-16.png', 32: '/icon/idle-32.png' };
const COLOUR = { 16: '/icon/16.png', 32: '/icon/32.png' };

/** The badge and the title say what the colour says, for those who cannot see it. */
const LOOKS: Record<ToolbarState, Look> = {
  idle: { path: GREY, text: '', title: 'Ibid' },
  found: { path: COLOUR, text: '+', title: 'Ibid: paper found. Click to capture it.' },
  saved: { path: COLOUR, text: '✓', title: 'Ibid: paper saved' },
};

export function showToolbarState(tabId: number, state: ToolbarState): Promise<void> {
  return show(tabId, LOOKS[state]);
}

export function showToolbarOutcome(tabId: number, message: string, tone: 'done' | 'failed'): Promise<void> {
  return show(tabId, { path: COLOUR, text: tone === 'done' ? '✓' : '!', title: `Ibid: ${message}` });
}

/** Failures are let go: a tab that has closed meanwhile needs no button. */
async function show(tabId: number, { path, text, title }: Look): Promise<void> {
  await Promise.allSettled([
    browser.action.setIcon({ tabId, path }),
    browser.action.setTitle({ tabId, title }),
    browser.action.setBadgeBackgroundColor({ tabId, color: '#ffe98f' }),
    browser.action.setBadgeText({ tabId, text }),
  ]);
}

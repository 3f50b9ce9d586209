import browser from 'webextension-polyfill';

export type ToolbarState = 'idle' | 'found' | 'saved';

const GREY = { 16: '/icon/idle-16.png', 32: '/icon/idle-32.png' };
const COLOUR = { 16: '/icon/16.png', 32: '/icon/32.png' };

/** The badge and the title say what the colour says, for those who cannot see it. */
const LOOKS = {
  idle: { path: GREY, text: '', title: 'Ibid' },
  found: { path: COLOUR, text: '+', title: 'Ibid: paper found. Click to capture it.' },
  saved: { path: COLOUR, text: '✓', title: 'Ibid: paper saved' },
};

/** Sets a tab's toolbar button. A tab that has closed meanwhile needs none. */
export async function showToolbarState(tabId: number, state: ToolbarState): Promise<void> {
  const { path, text, title } = LOOKS[state];
  await Promise.allSettled([
    browser.action.setIcon({ tabId, path }),
    browser.action.setTitle({ tabId, title }),
    browser.action.setBadgeBackgroundColor({ tabId, color: '#ffe98f' }),
    browser.action.setBadgeText({ tabId, text }),
  ]);
}

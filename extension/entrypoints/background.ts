import { defineBackground } from 'wxt/utils/define-background';
import { requestsOpenTo } from '../background/requests.ts';
import { showToolbarState } from '../background/toolbar.ts';
import { serveChannel } from '../messaging/channel.ts';
import { onTabEvents } from '../messaging/tab.ts';

/** The browser stops this script when it idles, so it holds no state and adds every listener at once. */
export default defineBackground(() => {
  serveChannel('background', requestsOpenTo);
  onTabEvents((tabId) => ({ detected: (found) => showToolbarState(tabId, found ? 'found' : 'idle') }));
});

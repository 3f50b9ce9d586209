// Builds the extension, starts the Worker, and opens a browser with the two connected, on the sample paper.
import { join } from 'node:path';
import { loadingInstructions } from '../cli/serve/serve.ts';
import { commaList } from '../shared/backend/settings.ts';
import { buildExtensions, builtExtension, connectExtension } from './browser/connected-extension.ts';
import { openBrowser } from './browser/open-browser.ts';
import { STATE, serveCheckout } from './local-worker.ts';

console.error('Building the extension…');
const [worker] = await Promise.all([serveCheckout(), buildExtensions()]);

const connection = { workerUrl: worker.url, token: commaList(process.env.ACCESS_TOKENS)[0] };
// Chrome files an unpacked extension's storage under its path, so the library lasts only while these stay the same.
const connected = (browser: 'chrome' | 'firefox'): string =>
  connectExtension(builtExtension(browser), join(STATE, 'extension', browser), connection);
const extensions = { chrome: connected('chrome'), firefox: connected('firefox') };
const url = `${worker.url}/sample/guide.html`;

console.error(`The sample paper is at ${url}`);
await openBrowser({ url, extensions, state: STATE });
console.error(`\nIbid has no browser open. ${loadingInstructions(extensions.chrome, extensions.firefox)}`);

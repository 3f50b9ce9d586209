import { defineContentScript } from 'wxt/utils/define-content-script';
import { startDetector } from '../page/detector.ts';
import { AUTOMATIC_MATCHES } from '../settings/hosts.ts';

export default defineContentScript({
  matches: AUTOMATIC_MATCHES,
  runAt: 'document_start',
  noScriptStartedPostMessage: true,
  main: startDetector,
});

import browser from 'webextension-polyfill';
import { type Browser, browser as chrome } from 'wxt/browser';
import type { Preferences } from '../settings/preferences.ts';
import { PDF_ADDRESS } from '../tab/pdf-address.ts';

type Rule = Browser.declarativeNetRequest.Rule;

const TAKEOVER_RULE = 1;

/** Sends PDFs to the reader if the user asked for that, on the sites that Ibid has permission for. */
export function applyTakeover({ openPdfsInReader, disabledSites }: Preferences): Promise<void> {
  return chrome.declarativeNetRequest.updateDynamicRules({
    removeRuleIds: [TAKEOVER_RULE],
    addRules: openPdfsInReader ? [takeoverRule(disabledSites)] : [],
  });
}

function takeoverRule(disabledSites: string[]): Rule {
  return {
    id: TAKEOVER_RULE,
    action: { type: 'redirect', redirect: { regexSubstitution: `${browser.runtime.getURL('/takeover.html')}?\\0` } },
    condition: {
      resourceTypes: ['main_frame'],
      // The reader could not repeat a form's POST.
      requestMethods: ['get'],
      ...(disabledSites.length > 0 && { excludedRequestDomains: disabledSites }),
      ...(import.meta.env.FIREFOX ? BY_ADDRESS : BY_CONTENT_TYPE),
    },
  };
}

/** A PDF that its server offers as a download stays a download. */
const BY_CONTENT_TYPE = {
  regexFilter: '^https?://.*',
  responseHeaders: [{ header: 'content-type', values: ['application/pdf*'] }],
  excludedResponseHeaders: [{ header: 'content-disposition', values: ['attachment*'] }],
};

/** Firefox's rules cannot see a response's headers. */
const BY_ADDRESS = { regexFilter: PDF_ADDRESS };

/** Shows a PDF in the browser's own viewer. The tab is exempt from the takeover until it has loaded. */
export async function openOriginal(tabId: number, url: string): Promise<void> {
  await chrome.declarativeNetRequest.updateSessionRules({
    removeRuleIds: [exemptionId(tabId)],
    addRules: [
      {
        id: exemptionId(tabId),
        priority: 2,
        action: { type: 'allow' },
        condition: { tabIds: [tabId], resourceTypes: ['main_frame'] },
      },
    ],
  });
  await browser.tabs.update(tabId, { url });
}

/** Ends a tab's exemption. */
export function resumeTakeover(tabId: number): Promise<void> {
  return chrome.declarativeNetRequest.updateSessionRules({ removeRuleIds: [exemptionId(tabId)] });
}

/** Rule ids start at 1. */
function exemptionId(tabId: number): number {
  return tabId + 1;
}

import browser from 'webextension-polyfill';
import { browser as chrome } from 'wxt/browser';

export function readerUrl(pdfUrl: string): string {
  return browser.runtime.getURL(`/reader.html?url=${encodeURIComponent(pdfUrl)}`);
}

/** Browsers allow this only during a click or a key press, so nothing may be awaited before it. */
export function openPanel(windowId: number): Promise<void> {
  return import.meta.env.FIREFOX ? browser.sidebarAction.open() : chrome.sidePanel.open({ windowId });
}

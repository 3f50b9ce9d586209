import browser from 'webextension-polyfill';

/** Storage is the one broadcast that reaches scripts in web pages. The value says nothing of what changed. */
const KEY = 'libraryRevision';

export function signalLibraryChange(): Promise<void> {
  return browser.storage.local.set({ [KEY]: crypto.randomUUID() });
}

/**
 * Calls back when the library may have changed: after a capture or a save, and when the user comes back from another
 * tab, which may have been the library's. Returns a function that stops it.
 */
export function watchLibrary(onChange: () => void): () => void {
  const onStorage = (changes: Record<string, unknown>): void => {
    if (KEY in changes && !document.hidden) onChange();
  };
  const onVisibility = (): void => {
    if (!document.hidden) onChange();
  };
  browser.storage.onChanged.addListener(onStorage);
  document.addEventListener('visibilitychange', onVisibility);
  return () => {
    browser.storage.onChanged.removeListener(onStorage);
    document.removeEventListener('visibilitychange', onVisibility);
  };
}

/** Long enough for the browser to start reading, even while it asks where to save. */
const LINK_LIFE_MS = 60_000;

export function downloadBlob(name: string, blob: Blob): void {
  const link = document.createElement('a');
  link.download = name;
  link.href = URL.createObjectURL(blob);
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), LINK_LIFE_MS);
}

/** The default type keeps browsers from adding `.txt` to the name. */
export function downloadText(name: string, text: string, type = 'application/octet-stream'): void {
  downloadBlob(name, new Blob([text], { type }));
}

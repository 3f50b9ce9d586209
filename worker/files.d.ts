// Wrangler bundles these as modules, by its own rule for HTML and the one in wrangler.toml for PDF.
declare module '*.html' {
  const text: string;
  export default text;
}

declare module '*.pdf' {
  const bytes: ArrayBuffer;
  export default bytes;
}

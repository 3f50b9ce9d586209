// Cloudflare's types merge HTMLRewriter's Element into the DOM's, which hides the DOM's own `append`.
interface Element {
  append(...nodes: (Node | string)[]): void;
}

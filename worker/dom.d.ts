// Cloudflare's types merge HTMLRewriter's Element into the DOM's, which hides these methods of the DOM's own.
interface Element {
  append(...nodes: (Node | string)[]): void;
  prepend(...nodes: (Node | string)[]): void;
}

import type { ComponentChildren, JSX } from 'preact';

/** A link to an address that a paper or a provider gave. Anything but http and https is left out. */
export function ExternalLink({ href, children }: { href?: string; children: ComponentChildren }): JSX.Element | null {
  if (!href || !/^https?:\/\//i.test(href)) return null;
  return (
    <a class="button quiet" href={href} target="_blank" rel="noreferrer">
      {children}
    </a>
  );
}

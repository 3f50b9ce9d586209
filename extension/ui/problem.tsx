import type { JSX } from 'preact';

/** A failure's message, if there is one. */
export function Problem({ text }: { text: string | undefined }): JSX.Element | null {
  return text ? (
    <p class="notice failed" role="alert">
      {text}
    </p>
  ) : null;
}

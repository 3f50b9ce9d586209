import type { JSX } from 'preact';
import { foldAuthors } from './fold-authors.ts';

/** A printed entry. Authors that are folded away are still read aloud, found and copied. */
export function EntryText({ text }: { text: string }): JSX.Element {
  const [head, folded, tail] = foldAuthors(text);
  return (
    <>
      {head}
      {folded && (
        <span class="folded" title={folded}>
          <span class="visually-hidden">{folded}</span>
        </span>
      )}
      {tail}
    </>
  );
}

/** Up to a comma, a name or its initials: capitalised words and the particles between them. */
const NAME = /(?:(?:^|\s+)(?:\p{Lu}[^\s,;\d()]*|[a-z]{1,3}|&)(?=[\s,;])){1,5}[,;]/guy;

/** Three lines of a card. A longer list of authors would push the title out of sight. */
const LONGEST_LIST = 180;

/** An even number, since a surname and its initials may be two. */
const SHOWN_FIRST = 4;

/**
 * A printed entry in three parts, the second of which is the middle of a very long list of authors. It is empty for
 * any other entry.
 */
export function foldAuthors(text: string): [head: string, folded: string, tail: string] {
  const starts = [...text.matchAll(NAME)].map(({ index }) => index);
  const [from = 0, to = 0] = [starts[SHOWN_FIRST], starts.at(-1)];
  if (to <= LONGEST_LIST || from === 0) return [text, '', ''];
  return [text.slice(0, from), text.slice(from, to), text.slice(to)];
}

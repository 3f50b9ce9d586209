import { XMLParser } from 'fast-xml-parser';

const LISTS = new Set(['entry', 'hit', 'author', 'venue', 'ee']);

/** Entities stay as they are: `plainText` reads them later, so a reply cannot define and expand its own. */
const parser = new XMLParser({
  ignoreAttributes: (name) => name !== 'term',
  attributeNamePrefix: '',
  parseTagValue: false,
  processEntities: false,
  isArray: (name) => LISTS.has(name),
});

/** The root element of a reply. Throws on one that is cut off or has another root. */
export function readXml<Root>(body: string, root: string): Root {
  const element = body.trimEnd().endsWith(`</${root}>`) ? parser.parse(body)[root] : undefined;
  if (element === undefined) throw new TypeError(`Not a complete ${root}.`);
  return element;
}

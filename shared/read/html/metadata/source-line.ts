import { findIdentifiers } from '../../../model/identifiers.ts';
import type { Fields } from '../../fields/fields.ts';
import type { Block } from '../body/block-writer.ts';

/** "J Bacteriol. 2013 Feb;195(3):502-9", as PubMed and many medical journals print a paper's source. */
const VANCOUVER =
  /^(?:cite(?: this)?(?: as)?: )?(.{3,80}?)\.? (\d{4}[\w -]{0,12}); ?(\d+)(?:\((.{1,12}?)\))?: ?(\w+(?:-\w+)?)\b/i;
/** A line that gives the paper's own DOI says little else: its journal, pages and dates. */
const LONGEST_BESIDE_DOI = 110;
const LONGEST_LABEL = 40;
/** Words that mark a DOI as another work's. */
const OTHER_WORK =
  /\bdata|supplement|\bcode|software|correct|errat|retract|related|preprint|comment|(?:version|review) of|source|\bsee\b/i;

/** The paper's DOI and source, where a line near its title prints them. Several DOIs there leave it in doubt. */
export function sourceLineFields(front: Block[], statedDoi: string | undefined): Fields {
  const lines = front.flatMap(({ text }, place) => {
    const { doi } = /10\.\d{4}/.test(text) ? findIdentifiers(text) : {};
    if (!doi || text.length - doi.length > LONGEST_BESIDE_DOI) return [];
    const above = front[place - 1]?.text ?? '';
    const label = above.length < LONGEST_LABEL ? above : '';
    return OTHER_WORK.test(`${label} ${text.split(/10\.\d{4}/)[0]}`) ? [] : { doi, text };
  });
  const doi = statedDoi ?? (new Set(lines.map((line) => line.doi)).size === 1 ? lines[0]?.doi : undefined);
  const own = lines.find((line) => line.doi === doi);
  const [, container, date, volume, issue, firstPage] = own?.text.match(VANCOUVER) ?? [];
  return { doi, container, date, volume, issue, firstPage };
}

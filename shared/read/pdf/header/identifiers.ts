import { findIdentifiers, parseIdentifier } from '../../../model/identifiers.ts';
import type { Ids } from '../../../model/paper.ts';
import type { PdfContent } from '../extract/content.ts';
import { isBelow, type Line } from '../layout/line.ts';
import { commonest } from '../sequences.ts';

/** arXiv's stamp in the margin: "arXiv:2402.12354v2 [cs.LG] 4 Jul 2024". */
const ARXIV_STAMP = /^arXiv:\S+v\d+ (?:\[([\w.-]+)\] )?(?:\d+ \w{3} \d{4})/;
/** A line that gives a DOI as the paper's own, as opposed to a sentence or a note that mentions one. */
const OWN_DOI =
  /^\W*(?:(?:article |crossref )?doi\b|digital object|https?:\/\/(?:dx\.)?doi|dx\.doi|10\.\d{4})|©|\bcite\b|citation|rxiv preprint|published|\(\d{4}\)\.? doi/i;
/** DOIs of data, code and funders, and the placeholders that templates print. */
const FOREIGN_DOI =
  /^10\.(?:5281\/zenodo|5061\/dryad|6084\/m9|17605\/osf|13039\/|7910\/dvn|17632\/)|n{5}|x{4}|\/0{5}|1122445\.1122456|\.doi$/;

export interface Identity {
  ids: Ids;
  arxivClass?: string;
}

interface Sources {
  content: PdfContent;
  margins: Line[];
  /** The lines of the title page that are not in a bibliography. */
  titlePage: Line[];
  url?: string;
}

function printedDois(lines: Line[], weigh: (line: Line, above: string) => number): { doi: string; weight: number }[] {
  return lines.flatMap((line, i) => {
    if (!/10\.|doi/i.test(line.text)) return [];
    const next = lines[i + 1];
    const goesOn = next && isBelow(next, line) && /[-./_]$/.test(line.text) && !/^\p{Lu}\p{Ll}/u.test(next.text);
    const { doi } = findIdentifiers(goesOn ? `${line.text} ${next.text}` : line.text);
    return doi
      ? [
          {
            doi,
            weight: weigh(
              line,
              lines
                .slice(Math.max(0, i - 5), i)
                .map(({ text }) => text)
                .join(' '),
            ),
          },
        ]
      : [];
  });
}

function findDoi({ content, margins, titlePage }: Sources): string | undefined {
  const stated = content.metadata.identifiers.flatMap((text) => findIdentifiers(text).doi ?? []);
  const isMarginal = ({ y, sheet }: Line): boolean => y < 0.12 * sheet.height || y > 0.9 * sheet.height;
  const isNote = (line: Line): boolean => Boolean(line.pieces[0]?.raised);
  const votes = [
    ...stated.map((doi) => ({ doi, weight: 3 })),
    ...printedDois(margins, () => 2),
    ...printedDois(titlePage, (line, above) => {
      const isOwn = OWN_DOI.test(line.text) || /\bcite\b|citation:|reference format/i.test(above) || isMarginal(line);
      return isOwn && !isNote(line) ? 2 : 0;
    }),
  ].filter(({ doi, weight }) => weight > 0 && !FOREIGN_DOI.test(doi));
  return commonest(
    votes,
    ({ doi }) => doi,
    ({ weight }) => weight,
  );
}

/** The paper's own DOI and arXiv id. Those of the works that it cites never count. */
export function findIdentity(sources: Sources): Identity {
  const stamp = [...sources.margins, ...sources.titlePage].map(({ text }) => ARXIV_STAMP.exec(text)).find(Boolean);
  const fromAddress = sources.url ? parseIdentifier(sources.url) : undefined;
  const arxiv = (stamp && findIdentifiers(stamp[0]).arxiv) ?? fromAddress?.arxiv;
  const doi = findDoi(sources) ?? fromAddress?.doi;
  return { ids: { ...(doi && { doi }), ...(arxiv && { arxiv }) }, arxivClass: stamp?.[1] };
}

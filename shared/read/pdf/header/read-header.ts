import type { CslItem } from '../../../model/csl.ts';
import type { Ids } from '../../../model/paper.ts';
import { sampleOf } from '../bibliography/entry.ts';
import { likeness } from '../bibliography/likeness.ts';
import type { PdfContent } from '../extract/content.ts';
import type { Line } from '../layout/line.ts';
import { lastOf, type NonEmpty } from '../sequences.ts';
import type { JoinLines } from '../text/line-breaks.ts';
import { joinLines } from '../text/printed-text.ts';
import { ABSTRACT_LABEL } from './abstract.ts';
import { findAuthors } from './authors.ts';
import { findIdentity } from './identifiers.ts';
import { FRONT_PAGES, findTitle, withoutMarks } from './title.ts';
import { findYear } from './year.ts';

export interface Header {
  ids: Ids;
  csl: CslItem;
  /** The page of the title. */
  page: number;
  /** The title, the authors and their affiliations, whose raised numbers are no citations. */
  lines: Line[];
}

interface Sources {
  content: PdfContent;
  /** In reading order, without the bibliography. */
  lines: Line[];
  margins: Line[];
  join: JoinLines;
  url?: string;
}

/** The lines between the title and the first prose. */
function bylineOf(title: NonEmpty<Line>, page: Line[]): Line[] {
  const below = page.filter((line) => line.y > lastOf(title).y && line.sheet.turn === 0);
  const isWide = (line: Line): boolean => line.right > title[0].left && line.text.length > 30;
  const startsText = (line: Line, i: number): boolean =>
    ABSTRACT_LABEL.test(line.text) ||
    (isWide(line) && likeness(line.text) < -0.3 && likeness(sampleOf(below.slice(i, i + 3))) < -0.8);
  const end = Math.min(...below.filter(startsText).map(({ y }) => y - 1), title[0].sheet.height);
  return below.filter(({ y, right }) => y < end && right > title[0].left - title[0].sheet.width / 4);
}

function yearOfArxivId(id: string): number {
  const year = Number(/(\d\d)\d\d(?:\.\d+|\d{3})$/.exec(id)?.[1]);
  return year + (year > 90 ? 1900 : 2000);
}

/** What the first page says of the paper itself. */
export function readHeader({ content, lines, margins, join, url }: Sources): Header {
  const firstPage = lines[0]?.sheet.number ?? 1;
  const front = lines.filter(({ sheet }) => sheet.number < firstPage + FRONT_PAGES);
  const title = findTitle(front, content.metadata.title);
  const page = title?.[0].sheet.number ?? firstPage;
  const titlePage = front.filter(({ sheet }) => sheet.number === page || sheet.number === firstPage);
  const byline = title
    ? bylineOf(
        title,
        titlePage.filter(({ sheet }) => sheet.number === page),
      )
    : [];
  const { authors } = findAuthors(byline);
  const { ids, arxivClass } = findIdentity({ content, margins, titlePage, url });
  const year = ids.arxiv && !ids.doi ? yearOfArxivId(ids.arxiv) : findYear(margins, titlePage);
  const csl: CslItem = {
    type: ids.doi ? 'article-journal' : 'article',
    ...(title && { title: joinLines(title.map(withoutMarks), join).text }),
    ...(authors.length > 0 && { author: authors }),
    ...(year && { issued: { 'date-parts': [[year]] } }),
    ...(ids.doi && { DOI: ids.doi }),
    ...(ids.arxiv && { custom: { arxiv: ids.arxiv, ...(arxivClass && { arxivClass }) } }),
  };
  return { ids, csl, page, lines: [...(title ?? []), ...byline] };
}

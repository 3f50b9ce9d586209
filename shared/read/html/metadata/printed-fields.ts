import type { CslName } from '../../../model/csl.ts';
import { findIdentifiers } from '../../../model/identifiers.ts';
import type { Fields } from '../../fields/fields.ts';
import type { Block } from '../body/block.ts';
import { attribute, lineageOf, namesOf, select, squeeze } from '../dom.ts';
import { textOf } from '../text/text-of.ts';
import type { MetaTags } from './meta-tags.ts';
import { parseName } from './names.ts';

/** Bylines, the most exact markup first. */
const BYLINES = [
  '[property=author], [itemprop=author]',
  '.author-group :is(a, button)',
  '[class*=author-name], [class*=authorName]',
  'a[rel=author], .authors a, .auths a, .author-list a',
  '.author',
];
const SOURCE_PARTS = {
  container: '.epub-section__title, [typeof=Periodical] [property=name]',
  volume: '[property=volumeNumber], [itemprop=volumeNumber], .cit-volume',
  issue: '[property=issueNumber], [itemprop=issueNumber], .cit-issue',
  firstPage: '[property=pageStart], [itemprop=pageStart], .cit-pageRange, .epub-section__pagerange',
  lastPage: '[property=pageEnd], [itemprop=pageEnd]',
  date: '[property=datePublished], [itemprop=datePublished], .epub-section__date',
};
const OTHER_WORK =
  /(?:^|[\s_-])(?:ref|references?|bibliography|related|recommend\w*|similar|cited-?by|citing|comments?)(?:[\s_-]|$)/i;
/** "J Bacteriol. 2013 Feb;195(3):502-9", as PubMed and many medical journals print a paper's source. */
const VANCOUVER = /^(.{3,80}?)\. (\d{4}[\w ]*);(\d+)(?:\((.+?)\))?:(\w+(?:-\w+)?)\./;
/** A line that gives the paper's own DOI says little else: its journal, pages and dates. */
const WORDS_BESIDE_DOI = 110;
const OTHER_DOI =
  /\bdata|supplement|code|software|correct|errat|retract|related|preprint|comment|version of|review of|source/i;

/** What a page shows of its paper, for pages whose metadata has gaps. `own` tells its elements from its entries'. */
export function printedFields(
  document: Document,
  meta: MetaTags,
  known: Fields,
  isEntry: (node: Node) => boolean,
): Fields {
  const isOwn = (element: Element): boolean =>
    !lineageOf(element).some(
      (outer) => isEntry(outer) || (OTHER_WORK.test(namesOf(outer)) && !outer.querySelector('h1')),
    );
  const part = (selector: string): string | undefined => {
    const element = document.querySelector(selector);
    const text = element && isOwn(element) ? attribute(element, 'content') || textOf(element) : '';
    return text.replace(/^(?:[,\s]|pages?\b|pp\.)+/i, '').replace('–', '-');
  };
  const wanted = Object.entries(SOURCE_PARTS).filter(([name]) => !(name in known));
  return {
    ...Object.fromEntries(wanted.map(([name, selector]) => [name, part(selector)])),
    title: known.title ?? printedTitle(document, meta),
    author: known.author ?? printedAuthors(document, isOwn),
  };
}

/** The paper's DOI and source where a line near its title prints them. Several DOIs there leave it in doubt. */
export function sourceLineFields(front: Block[]): Fields {
  const lines = front.flatMap(({ text }, place) => {
    const { doi } = text.length < 400 ? findIdentifiers(text) : {};
    const lead = `${(front[place - 1]?.text ?? '').slice(0, 40)} ${text.split(/10\.\d{4}/)[0]}`;
    const isLabel = (front[place - 1]?.text.length ?? 0) < 40;
    return doi && text.length - doi.length <= WORDS_BESIDE_DOI && !OTHER_DOI.test(isLabel ? lead : text)
      ? { doi, text }
      : [];
  });
  const [line] = lines;
  if (!line || lines.some(({ doi }) => doi !== line.doi)) return {};
  const [, container, date, volume, issue, firstPage] = line.text.match(VANCOUVER) ?? [];
  return { doi: line.doi, container, date, volume, issue, firstPage };
}

/** The heading that the window's title repeats, else that title without the site's name. */
function printedTitle(document: Document, meta: MetaTags): string {
  const stated = [meta.first('og:title'), squeeze(document.querySelector('title')?.textContent)].filter(
    (text) => text !== undefined,
  );
  const headings = select(document, 'h1, h2, h3')
    .map(textOf)
    .filter((text) => text.includes(' '));
  const opening = (text: string): string =>
    text
      .toLowerCase()
      .replace(/[^\p{L}\p{N}]/gu, '')
      .slice(0, 30);
  const repeated = headings.filter((text) =>
    stated.some((title) =>
      title
        .toLowerCase()
        .replace(/[^\p{L}\p{N}]/gu, '')
        .includes(opening(text)),
    ),
  );
  const longest = repeated.toSorted((a, b) => b.length - a.length)[0];
  const [bare = ''] = (stated[0] ?? '').split(/ [|–—-] /).toSorted((a, b) => b.length - a.length);
  return ((longest && longest.length * 2 > bare.length ? longest : bare) || (headings[0] ?? '')).replace(
    /(?<=\p{Ll}{3})\.$/u,
    '',
  );
}

function printedAuthors(document: Document, isOwn: (element: Element) => boolean): CslName[] {
  for (const selector of BYLINES) {
    const innermost = select(document, selector).filter((element) => !element.querySelector(selector));
    const names = innermost
      .slice(0, 200)
      .filter(isOwn)
      .map(nameIn)
      .filter((name) => /^\D{3,60}$/.test(name) && name.includes(' '));
    if (names.length) return [...new Set(names)].map(parseName);
  }
  return [];
}

function nameIn(element: Element): string {
  const family = element.querySelector('.surname, [property=familyName], [itemprop=familyName]');
  const given = element.querySelector('[class*=given-name], [property=givenName], [itemprop=givenName]');
  return family && given ? `${textOf(family)}, ${textOf(given)}` : textOf(element).replace(/[\d,*†‡\s]+$/, '');
}

import { expect, test } from 'vitest';
import { exportContexts } from '../../../shared/context/export-contexts.ts';
import { findHits } from '../../../shared/context/find-hits.ts';
import { rankReferences } from '../../../shared/context/rank-references.ts';
import { paperOf } from './paper-of.ts';

const query = { keywords: ['patch'] };

test('a work cited with the keyword, often and alone, ranks first', () => {
  const paper = paperOf(['Patches, patches [a,b,c].', 'Next [d].', 'Gap.', 'Patching [e].', 'Gap.', 'A patch [c].']);
  const ranked = rankReferences(paper, findHits(paper, query));
  expect(ranked.map(({ id }) => id)).toEqual(['c', 'e', 'a', 'b', 'd']);
  expect(ranked[0]?.sentences).toEqual([0, 5]);
});

test('contexts export as JSON, one a sentence', () => {
  const paper = paperOf(['A patch of patches [a].', 'Next [b].']);
  const { contexts } = JSON.parse(exportContexts(paper, findHits(paper, query), 'json'));
  expect(contexts).toMatchObject([
    {
      section: 'Method',
      text: 'A patch of patches [a].',
      matches: [{ text: 'patch' }, { text: 'patches' }],
      references: [
        { id: 'a', inSentence: true },
        { id: 'b', inSentence: false },
      ],
    },
  ]);
});

test('contexts export as CSV that a spreadsheet will not run, those without references too', () => {
  const paper = paperOf(['=SUM(1) "patches" [a].', 'Gap.', 'A patch.']);
  const [, ...rows] = exportContexts(paper, findHits(paper, query), 'csv').trim().split('\r\n');
  expect(rows).toEqual([
    `patch,Method,0,"'=SUM(1) ""patches"" [a].",sentence,a,Entry a,,Work a,,,`,
    'patch,Method,2,A patch.,,,,,,,,',
  ]);
});

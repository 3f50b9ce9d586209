import { describe, expect, it } from 'vitest';
import { markersIn, numbered, paragraph, unlabelled } from './document.ts';

const entries = unlabelled({
  liuA: 'Liu, A., Park, B., & Roy, C. (2024a). First. Journal, 1, 2.',
  liuB: 'Liu, A., Park, B., & Roy, C. (2024b). Second. Journal, 1, 9.',
  liuC: 'Liu, A., Park, B., & Roy, C. (2024c). Third. Journal, 2, 1.',
  kim19: 'Kim, H., & Lee, J. (2019). Pairs. Journal, 3, 4.',
  kim21: 'Kim, H., & Lee, J. (2021). More pairs. Journal, 5, 6.',
  kimAlone: 'Kim, H. (2019). Alone. Journal, 3, 40.',
  kimMany: 'Kim H, Roy C, Park B (2019) Crowds. Journal 3:80',
  lee: 'Lee, J. (2019). Also alone. Journal, 3, 90.',
  dijk: 'van Dijk, T. (2003). Discourse. A Press.',
  muller: 'Jörg Müller, Wei Zhao, and Ann Oak. Late years. In Proceedings, pages 1999–2008, 2017.',
  wei: 'Jo Wei, Al Fern, and Di Moss. 2020. Given names. In Proceedings.',
  zhao: 'Wei Zhao, Al Fern, and Di Moss. 2020. Family names. In Proceedings.',
  who: 'World Health Organization. (2010). A report. Geneva.',
  silva: 'SILVA, M. A.; COSTA, R. Um estudo. Revista, v. 2, p. 3-9, 2015.',
  chen1: 'Chen, A., Fern, A., & Moss, D. (2018). One. Journal, 1, 1.',
  chen2: 'Chen, Z., Oak, A., & Roy, C. (2018). Another. Journal, 1, 7.',
  oak: 'Oak, A. and Fern, B. Tides, silt, and mud. In Proceedings, 2016.',
  oaks: 'Oak, A., Fern, B., and Moss, D. More tides. In Proceedings, 2016.',
  marsh: 'Marsh, Cy, and Ada Quill. In press. Soon. Journal.',
});

describe('markers with no year', () => {
  const works = unlabelled({
    tides: 'Quill, Ada. Tides of the North. Example Press, 2019.',
    mud: 'Quill, Ada. “Mud and Memory.” Coast Studies, vol. 3, 2020, pp. 4–9.',
    reed: 'Reed, Cy, and Di Moss. Salt. Example Press, 2011.',
    marsh: 'Marsh, Bo, et al. Dunes. Example Press, 2015.',
  });

  it('cite by name and page, with a short title where an author has several works', () => {
    expect(markersIn('It holds (Reed and Moss 42–43; see Marsh et al.). Or not (Quill, “Mud” 5).', works)).toEqual([
      'Reed and Moss 42–43 → reed',
      'Marsh et al. → marsh',
      'Quill, “Mud” 5 → mud',
    ]);
  });

  it('are not looked for in a paper that cites by year', () => {
    expect(markersIn('Both agree (Quill 2019; Reed and Moss 2011), as on the coast (Marsh et al.).', works)).toEqual([
      'Quill 2019 → tides',
      'Reed and Moss 2011 → reed',
    ]);
  });
});

describe('author-year markers', () => {
  it.each([
    ['Liu et al. (2024a, b) agree.', ['Liu et al. (2024a → liuA', 'b → liuB']],
    ['They agree (Kimet al., 2019; Mülleretal.2017).', ['Kimet al., 2019 → kimMany', 'Mülleretal.2017 → muller']],
    ['They agree (Liu et al., 2024a–c).', ['Liu et al., 2024a → liuA', 'c → liuB liuC']],
    [
      'It holds (Kim & Lee, 2019, 2021; see also van Dijk 2003, p. 4).',
      ['Kim & Lee, 2019 → kim19', '2021 → kim21', 'van Dijk 2003 → dijk'],
    ],
    [
      'However, Kim (2019), Lee [2019] and Kim et al. (2019) differ.',
      ['Kim (2019) → kimAlone', 'Lee [2019] → lee', 'Kim et al. (2019) → kimMany'],
    ],
    ['Kim, Roy, and Park (2019) count.', ['Kim, Roy, and Park (2019) → kimMany']],
    ['In Kim and colleagues’ (2019) view.', ['Kim and colleagues’ (2019) → kimMany']],
    ['Van Dijk’s (2003: 12) view.', ['Van Dijk’s (2003 → dijk']],
    ['It is late (Mueller et al., 2017).', ['Mueller et al., 2017 → muller']],
    ['Names (Wei et al., 2020; Zhao et al., 2020).', ['Wei et al., 2020 → wei', 'Zhao et al., 2020 → zhao']],
    ['See (WHO, 2010; World Health Organization 2010).', ['WHO, 2010 → who', 'World Health Organization 2010 → who']],
    [
      'Segundo Silva e Costa (2015) (SILVA; COSTA, 2015).',
      ['Silva e Costa (2015) → silva', 'SILVA; COSTA, 2015 → silva'],
    ],
    ['Both (Oak & Fern, 2016; Oak et al., 2016).', ['Oak & Fern, 2016 → oak', 'Oak et al., 2016 → oaks']],
    ['Soon (Marsh and Quill, in press).', ['Marsh and Quill, in press → marsh']],
    ['Kim and Lee argue otherwise (2021: 4).', ['2021 → kim21']],
    ['So (Lee 2019), and more (ibid., p. 2).', ['Lee 2019 → lee', 'ibid. → lee']],
    ['Told apart (Chen, Oak, et al., 2018).', ['Chen, Oak, et al., 2018 → chen2']],
  ])('gives each entry of %s', (text, expected) => {
    expect(markersIn(text, entries)).toEqual(expected);
  });

  it('gives both entries that fit one marker', () => {
    expect(markersIn('Unclear (Chen et al., 2018).', entries)).toEqual(['Chen et al., 2018 → chen1 chen2']);
  });

  it.each([
    'Kim moved in 2019.',
    'It is unlisted (Stone, 2019).',
    'It is unlisted (Lee, 1987).',
    'It is unlisted (Stone & Lee, 2019).',
    'It is unlisted (Miller, 2017).',
  ])('finds no citation in %s', (text) => {
    expect(markersIn(text, entries)).toEqual([]);
  });

  it('does not count a work twice when a numbered paper also names it', () => {
    expect(markersIn('Writer (1999) [1] saw it.', numbered(1))).toEqual(['[1] → 1']);
  });
});

describe("the document's own links", () => {
  it('settle a marker that two entries fit', () => {
    expect(markersIn('(<chen2|Chen et al.>, <chen2|2018>)', entries)).toEqual(['Chen et al., 2018 → chen2']);
  });

  it('make one marker of linked names and a linked year that fit no entry', () => {
    expect(markersIn('(<who|OMS>, <who|2011>)', entries)).toEqual(['OMS, 2011 → who']);
  });

  it('do not overrule a printed label', () => {
    expect(markersIn('Known [<3|2>].', numbered(3))).toEqual(['[2] → 2']);
  });

  it('overrule it where they are exact, and keep the rest of a list that one of them covers', () => {
    const exact = (markup: string): string[] => {
      const { links = [], ...rest } = paragraph(markup);
      return markersIn([{ ...rest, links: links.map((link) => ({ ...link, exact: true })) }], entries);
    };
    expect(exact('(<kim19|Kim, 2019>)')).toEqual(['Kim, 2019 → kim19']);
    expect(exact('(<liuA|Liu et al., 2024a, b>)')).toEqual(['Liu et al., 2024a → liuA', 'b → liuB']);
  });

  it('count linked names and the label after them once', () => {
    expect(markersIn('<2|Writer et al.> [<2|2>] saw it.', numbered(3))).toEqual(['Writer et al. [2] → 2']);
  });

  it('alone say what the marks of footnotes cite', () => {
    const note = paragraph('A claim.^{1} Another.^{2}');
    const links = ['lee', 'who'].map((reference) => ({ start: 8, end: 9, reference }));
    expect(markersIn([{ ...note, links }, paragraph('1 See Lee 2019.', { kind: 'footnote' })], entries)).toEqual([
      '1 → lee who',
    ]);
  });

  it('fill a range of which only the ends are linked', () => {
    expect(markersIn('Known <2|2>–<4|4>.', numbered(5))).toEqual(['2–4 → 2 3 4']);
  });
});

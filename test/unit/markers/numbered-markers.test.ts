import { describe, expect, it } from 'vitest';
import { labelled, markersIn, numbered, paragraph, unlabelled } from './document.ts';

const entries = numbered(130);

describe('markers in brackets', () => {
  it.each([
    ['Films of MgO [4], Y2O3 [5-8] and CeO2 [9] grow.', ['[4] → 4', '[5-8] → 5 6 7 8', '[9] → 9']],
    ['It is known [3]–[6].', ['[3]–[6] → 3 4 5 6']],
    ['It is known [1, 4–6; 9].', ['1 → 1', '4–6 → 4 5 6', '9 → 9']],
    ['It is known [ 2 , 3 ].', ['2 → 2', '3 → 3']],
    ['It is known[2][3].', ['[2] → 2', '[3] → 3']],
    ['It is known [121–3].', ['[121–3] → 121 122 123']],
    ['By [3, Theorem 2.1] and [4, pp. 7, 9].', ['[3, Theorem 2.1] → 3', '[4, pp. 7, 9] → 4']],
    ['Others differ [see, e.g., 3 and 7].', ['3 → 3', '7 → 7']],
    ['It works at large scale [3, 4] for 5 years [4, 7].', ['3 → 3', '4 → 4', '4 → 4', '7 → 7']],
    ['The last entry was lost [130, 131].', ['[130, 131] → 130']],
    ['One route [12b] is short.', ['[12b] → 12']],
    ['Some routes [3a,b, 5] are short.', ['3a → 3', '5 → 5']],
    ['It is known [12••,13•, 15*–17].', ['12•• → 12', '13• → 13', '15*–17 → 15 16 17']],
    ['It is known [3, 7 and references therein].', ['3 → 3', '7 → 7']],
    [
      'It is known [for a review, see 3] and old [reviewed by 7].',
      ['[for a review, see 3] → 3', '[reviewed by 7] → 7'],
    ],
    ['As in Ref. 7 and refs 9, 11 and 12.', ['7 → 7', '9 → 9', '11 → 11', '12 → 12']],
  ])('gives every entry of %s', (text, expected) => {
    expect(markersIn(text, entries)).toEqual(expected);
  });

  it.each([
    'Let x ∈ [0, 1].',
    'Let x ∈ [1, 2].',
    'Values lie in the interval [1, 10].',
    'It follows from Eq. (16).',
    'The area is 3 m².',
    'Read a[1] and row_sums[2].',
    'Print visits[1:7, c("id", "time")] to see them.',
    'We plot t[1]/t[2].',
    'We solve Eqs. [1–3].',
    'The kernel is [3, 3, 64].',
    'The median was 14 [12–17].',
    'It grows along the [111] direction.',
    'We made calix[4]arene.',
    'It weighs [1.5, 2.5] grams.',
    'There is no entry [400].',
    'The matrix $A [1, 2]$ is square.',
  ])('finds no citation in %s', (text) => {
    expect(markersIn(text, entries)).toEqual([]);
  });

  it('tells alpha labels apart by their suffix, with the plus raised or spaced', () => {
    const list = labelled(['BCD+19', 'Knu84a', 'Knu84b', 'Göd31']);
    expect(markersIn('See [BCD+19], [Knu84b, Göd31], [BCD^{+} 19, §2] but not [sic].', list)).toEqual([
      '[BCD+19] → BCD+19',
      'Knu84b → Knu84b',
      'Göd31 → Göd31',
      '[BCD+ 19, §2] → BCD+19',
    ]);
  });

  it('counts the entries of a list that prints no labels', () => {
    expect(markersIn('Known [2].', unlabelled({ a: 'One.', b: 'Two.' }))).toEqual(['[2] → b']);
  });

  it('cites the bibliography that follows, where several have the same labels', () => {
    const lists = ['main', 'supplement'].flatMap((list) =>
      numbered(2).map((entry) => ({ ...entry, id: list + entry.id })),
    );
    const document = [paragraph('First [1].', { entriesBefore: 0 }), paragraph('Second [1].', { entriesBefore: 2 })];
    expect(markersIn(document, lists)).toEqual(['[1] → main1', '[1] → supplement1']);
  });
});

describe('raised markers', () => {
  it.each([
    ['It was shown^{12,14–16} before.', ['12 → 12', '14–16 → 14 15 16']],
    ['It was shown.^{12},^{14}–^{16} Then not.', ['12 → 12', '14–16 → 14 15 16']],
    ['It was shown¹²,¹⁴⁻¹⁶ before.', ['¹² → 12', '¹⁴⁻¹⁶ → 14 15 16']],
    ['It was shown.^{3 4}', ['3 → 3', '4 → 4']],
    ['It was shown^{3)} in 2019^{4}.', ['3 → 3', '4 → 4']],
    ['It was shown^{1)–3),5)} and again^{(7),(8)}.', ['1)–3 → 1 2 3', '5 → 5', '7 → 7', '8 → 8']],
    ['It was shown.^{12(p34),14(pp2-5)}', ['12(p34) → 12', '14(pp2-5) → 14']],
    ['It was made^{3a−c,5} before.', ['3a−c → 3', '5 → 5']],
    ['It binds BRCA1^{15} and vitamin D^{16}.', ['15 → 15', '16 → 16']],
  ])('gives every entry of %s', (text, expected) => {
    expect(markersIn(text, entries)).toEqual(expected);
  });

  it.each([
    'It covers 3 m^{2} or 4 cm^{3}.',
    'We saw 10^{12} cells and 5×10^{6} more.',
    'It burns 800 Nm^{3} when V = π × r1^{2}.',
    'The fit has R^{2} near (a + b)^{2}.',
    'We used ^{13}C and Ca^{2+} at 3 s^{−1}.',
    'Ada Quill^{1,2}, Bo van Reed^{3} and Cy Marsh^{1}',
    '^{1}Department of Physics, by the sea.',
  ])('finds no citation in %s', (text) => {
    expect(markersIn(text, entries)).toEqual([]);
  });

  it('takes raised numbers for footnote marks in a paper that cites in brackets', () => {
    expect(markersIn('It is known [1, 2] widely.^{1}', numbered(5))).toEqual(['1 → 1', '2 → 2']);
  });
});

describe('markers in parentheses', () => {
  it('tells them from equations, counts and the items of a list', () => {
    const text = 'Cells divide (1, 3–4). By Eq. (2) we ask: (1) why, and (2) how, over time (3 days), as did Li (5).';
    expect(markersIn(text, numbered(6))).toEqual(['1 → 1', '3–4 → 3 4', '(5) → 5']);
  });

  it('takes them for equations in a paper that cites in brackets', () => {
    expect(markersIn('Using (2) as in [1–3].', numbered(6))).toEqual(['[1–3] → 1 2 3']);
  });
});

const SYLLABLES = 'ta ne ri lo mu ka se di pra von el ste gor an bi chu fe ho ju wen'.split(' ');

/**
 * A .bib file of invented articles, with abstracts. Words, authors and journals recur about as unevenly as real ones
 * do, so that many entries share a block, and one entry in twenty repeats an earlier work under another key.
 */
export function madeUpBib(count: number): string {
  let seed = 1;
  const random = (): number => {
    seed = (seed * 48_271) % 2_147_483_647;
    return seed / 2_147_483_647;
  };
  const below = (limit: number): number => Math.floor(random() * limit);
  const word = (vocabulary: number): string =>
    Array.from(
      Math.floor(20 + vocabulary ** random()).toString(20),
      (digit) => SYLLABLES[Number.parseInt(digit, 20)],
    ).join('');
  const name = (vocabulary: number): string => word(vocabulary).replace(/./, (letter) => letter.toUpperCase());
  const several = (length: number, make: () => string): string[] => Array.from({ length }, make);

  const works: string[] = [];
  for (let index = 0; index < count; index++) {
    const page = 1 + below(2000);
    const fields = {
      title: [name(30_000), ...several(5 + below(8), () => word(30_000))].join(' '),
      author: several(1 + below(6), () => `${name(100_000)}, ${name(2000)}`).join(' and '),
      journal: `Journal of ${name(800)}`,
      volume: 1 + below(120),
      pages: `${page}--${page + 11}`,
      year: 1990 + below(36),
      doi: `10.5555/${index}`,
      abstract: several(120, () => word(30_000)).join(' '),
    };
    const work = Object.entries(fields).map(([field, value]) => `${field} = {${value}}`);
    works.push(index % 20 === 19 ? (works[below(index)] ?? '') : work.join(',\n'));
  }
  return works.map((work, index) => `@article{entry${index},\n${work}}`).join('\n');
}

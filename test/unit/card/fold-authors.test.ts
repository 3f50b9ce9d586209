import { expect, test } from 'vitest';
import { foldAuthors } from '../../../extension/ui/fold-authors.ts';

const crowd = (name: string): string => `${name}, `.repeat(40);

test.each([
  [
    `${crowd('A. van Dijk')}and Z. Wu (2025) A large model, trained. Preprint.`,
    'A. van Dijk, A. van Dijk, A. van Dijk, A. van Dijk, … A. van Dijk, and Z. Wu (2025) A large model, trained. Preprint.',
  ],
  [
    `${crowd('Łoś, J.-P.')}& Wu, Z. (2025). A large model.`,
    'Łoś, J.-P., Łoś, J.-P., … & Wu, Z. (2025). A large model.',
  ],
  [
    `${crowd('Okafor NC')}Wu Z. A large trial. 2025.`,
    `${'Okafor NC, '.repeat(4)}… Okafor NC, Wu Z. A large trial. 2025.`,
  ],
])('a crowd of authors is folded, so that the title is in sight (%#)', (text, shown) => {
  const [head, folded, tail] = foldAuthors(text);
  expect(`${head} …${tail}`).toBe(shown);
  expect(head + folded + tail).toBe(text);
});

test.each([
  'A. Bell, B. Cho, C. Dunn, D. Ito, E. Evers, and F. Fox. A bound on echoes. Discrete Acoustics, 4:1-9, 2019.',
  `Moss A. ${crowd('On silence that lasts')}2010.`,
])('any other entry is shown whole (%#)', (text) => {
  expect(foldAuthors(text)).toEqual([text, '', '']);
});

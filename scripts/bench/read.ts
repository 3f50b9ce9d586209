import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { printAccuracy } from './read/accuracy.ts';
import { printGrowth } from './read/growth.ts';
import { printSpeed } from './read/speed.ts';

/** The built-in PDF reader over a corpus: its speed beside pdf.js and pdftotext, its accuracy, and its memory. */
export async function run({ data }: { data?: string }): Promise<void> {
  if (!data) throw new Error('Give the folder that holds corpus/papers with --data.');
  const corpus = join(data, 'corpus', 'papers');
  const folders = readdirSync(corpus)
    .map((name) => join(corpus, name))
    .filter((folder) => existsSync(join(folder, 'paper.pdf')));
  await printSpeed(folders);
  await printAccuracy(corpus, folders, join(data, 'tools', 'score.mjs'));
  await printGrowth(folders);
}

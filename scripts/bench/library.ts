import { measureDuplicates } from './library/duplicates.ts';
import { measureImports } from './library/imports.ts';
import { measurePage } from './library/page.ts';

/** The library's speed in Chromium, and with `--data` its de-duplication and its handling of real .bib files. */
export async function run({ data }: { data?: string }): Promise<void> {
  await measurePage();
  if (!data) return console.log('Give --data for de-duplication and imports: they need corpus/labelled.');
  await measureDuplicates(data);
  await measureImports(data);
}

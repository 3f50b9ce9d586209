import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { toBibtex } from '../../shared/cite/bibtex.ts';
import { exportItems } from '../../shared/cite/export-items.ts';
import { hasOtherScript } from '../../shared/cite/latex/escape.ts';
import type { CslItem } from '../../shared/model/csl.ts';
import { recordFromCrossref } from '../../shared/resolve/providers/crossref-work.ts';
import { type Toolchain, typeset } from '../../test/latex/typeset.ts';
import { readBibFiles } from './library/bib-files.ts';

const TOOLCHAINS: [Toolchain, 'bibtex' | 'biblatex'][] = [
  ['plain', 'bibtex'],
  ['plainnat', 'bibtex'],
  ['biber', 'biblatex'],
];

/** Puts real records through the real bibtex, biber and pdflatex. */
export async function run({ data }: { data?: string }): Promise<void> {
  if (!data) return console.log('Give --data: this benchmark needs services/crossref-works.jsonl.');
  const lines = readFileSync(join(data, 'services/crossref-works.jsonl'), 'utf8').trim().split('\n');
  const crossref = lines.map((line) => recordFromCrossref(JSON.parse(line)).csl);
  const imported = readBibFiles(data).flatMap(({ entries }) =>
    entries.flatMap((entry) => ('csl' in entry ? [entry.csl] : [])),
  );
  console.table([
    ...TOOLCHAINS.map(([toolchain, format]) => measure('Crossref', crossref, toolchain, format)),
    // Their owners write `\url`, which the document for the plain style has no package for.
    ...TOOLCHAINS.slice(1).map(([toolchain, format]) => measure('imported .bib files', imported, toolchain, format)),
  ]);
  console.log('Target: no error on the Crossref records.');
}

function measure(records: string, items: CslItem[], toolchain: Toolchain, format: 'bibtex' | 'biblatex'): object {
  const byScript = Object.groupBy(items, (item) => (hasOtherScript(toBibtex(item)) ? 'other' : 'latin'));
  const latin = typeset(exportItems({ format, items: byScript.latin ?? [] }), toolchain);
  const other = typeset(exportItems({ format, items: byScript.other ?? [] }), toolchain, { print: false });
  const errors = [...latin.errors, ...(byScript.other ? other.errors : [])];
  for (const error of new Set(errors)) console.log(`${records}, ${toolchain}: ${error}`);
  return {
    records,
    toolchain,
    exported: items.length,
    processed: latin.entries + other.entries,
    'in Latin script, typeset': latin.entries,
    errors: errors.length,
  };
}

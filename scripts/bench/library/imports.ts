import { isDeepStrictEqual } from 'node:util';
import { decodeText } from '../../../shared/text/decode.ts';
import { testLibrary } from '../../../test/unit/library/test-library.ts';
import { readBibFiles } from './bib-files.ts';

const FORMATS = ['bibtex', 'biblatex', 'ris', 'csl'] as const;

/** Imports each real .bib file into an empty library, and then that library's own exports. */
export async function measureImports(data: string): Promise<void> {
  const table = [];
  for (const { name, bytes } of readBibFiles(data)) {
    const library = await testLibrary();
    const { counts } = await library.add(bytes);
    const before = await library.items();
    const changedBy = [];
    for (const format of FORMATS) {
      await library.add(await library.exported(format));
      if (!isDeepStrictEqual(await library.items(), before)) changedBy.push(format);
    }
    table.push({
      file: name,
      // Counted apart from the parser, so that an entry which it passes over is noticed.
      entries: decodeText(bytes).match(/^\s*@(?!string|comment|preamble)\w+/gim)?.length,
      'accounted for': Object.values(counts).reduce((sum, count) => sum + count),
      ...counts,
      'changed by its export': changedBy[0] ?? 'no',
    });
  }
  console.table(table);
  console.log('Target: every entry accounted for, and no change on importing an export.');
}

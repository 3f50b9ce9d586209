import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Imported } from '../../../shared/cite/import/imported.ts';
import { readBibliography } from '../../../shared/cite/import/read-bibliography.ts';
import { decodeText } from '../../../shared/text/decode.ts';

export interface BibFile {
  name: string;
  bytes: Uint8Array<ArrayBuffer>;
  entries: Imported[];
}

export function readBibFiles(data: string): BibFile[] {
  const folder = join(data, 'corpus/labelled/bib-files');
  return readdirSync(folder)
    .filter((name) => name.endsWith('.bib'))
    .map((name) => {
      const bytes = new Uint8Array(readFileSync(join(folder, name)));
      return { name, bytes, entries: readBibliography(decodeText(bytes)) };
    });
}

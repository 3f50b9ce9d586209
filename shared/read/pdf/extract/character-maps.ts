/**
 * Adobe's tables for Japanese, Chinese and Korean fonts, which files name instead of holding. Without its table all of
 * a font's text is lost, Latin letters too. These are the ones for horizontal text that common producers use.
 */
const MAPS: Record<string, () => Promise<typeof import('*.bcmap')>> = {
  'Adobe-Japan1-UCS2': () => import('pdfjs-dist/cmaps/Adobe-Japan1-UCS2.bcmap'),
  'UniJIS-UCS2-H': () => import('pdfjs-dist/cmaps/UniJIS-UCS2-H.bcmap'),
  'UniJIS-UTF16-H': () => import('pdfjs-dist/cmaps/UniJIS-UTF16-H.bcmap'),
  '90ms-RKSJ-H': () => import('pdfjs-dist/cmaps/90ms-RKSJ-H.bcmap'),
  '90msp-RKSJ-H': () => import('pdfjs-dist/cmaps/90msp-RKSJ-H.bcmap'),
  'EUC-H': () => import('pdfjs-dist/cmaps/EUC-H.bcmap'),
  H: () => import('pdfjs-dist/cmaps/H.bcmap'),
  'Adobe-GB1-UCS2': () => import('pdfjs-dist/cmaps/Adobe-GB1-UCS2.bcmap'),
  'UniGB-UCS2-H': () => import('pdfjs-dist/cmaps/UniGB-UCS2-H.bcmap'),
  'UniGB-UTF16-H': () => import('pdfjs-dist/cmaps/UniGB-UTF16-H.bcmap'),
  'GBK-EUC-H': () => import('pdfjs-dist/cmaps/GBK-EUC-H.bcmap'),
  'GB-EUC-H': () => import('pdfjs-dist/cmaps/GB-EUC-H.bcmap'),
  'Adobe-CNS1-UCS2': () => import('pdfjs-dist/cmaps/Adobe-CNS1-UCS2.bcmap'),
  'UniCNS-UCS2-H': () => import('pdfjs-dist/cmaps/UniCNS-UCS2-H.bcmap'),
  'UniCNS-UTF16-H': () => import('pdfjs-dist/cmaps/UniCNS-UTF16-H.bcmap'),
  'ETen-B5-H': () => import('pdfjs-dist/cmaps/ETen-B5-H.bcmap'),
  'Adobe-Korea1-UCS2': () => import('pdfjs-dist/cmaps/Adobe-Korea1-UCS2.bcmap'),
  'UniKS-UCS2-H': () => import('pdfjs-dist/cmaps/UniKS-UCS2-H.bcmap'),
  'UniKS-UTF16-H': () => import('pdfjs-dist/cmaps/UniKS-UTF16-H.bcmap'),
  'KSCms-UHC-H': () => import('pdfjs-dist/cmaps/KSCms-UHC-H.bcmap'),
  'KSC-EUC-H': () => import('pdfjs-dist/cmaps/KSC-EUC-H.bcmap'),
};

/** Gives pdf.js those tables from the bundle, so that a read asks nothing of the network. */
export class BundledCharacterMaps {
  async fetch({ filename }: { filename: string }): Promise<Uint8Array> {
    const name = filename.replace(/\.bcmap$/, '');
    const table = Object.hasOwn(MAPS, name) ? (await MAPS[name]?.())?.default : undefined;
    if (!table) throw new Error(`${filename} is not bundled.`);
    return new Uint8Array(typeof table === 'string' ? await (await fetch(table)).arrayBuffer() : table);
  }
}

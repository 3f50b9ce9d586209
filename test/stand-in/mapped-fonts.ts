import {
  beginText,
  endText,
  moveText,
  PDFDocument,
  PDFHexString,
  PDFName,
  PDFOperator,
  PDFOperatorNames,
  PDFString,
  setFontAndSize,
} from 'pdf-lib';

export const JAPANESE_TITLE = '浅い河口における潮汐混合の観測';

const LINES = [
  'Tidal mixing has long been measured from boats, as an earlier survey of the estuary describes [1].',
  'We repeat that survey with moored instruments, and compare the two records over one year [2].',
  'References',
  '[1] A. Quill and C. Reed, Tidal mixing in shallow estuaries, J. Coast. Res. 35, 141-149 (2019).',
  '[2] B. Stone and D. Marsh, Moorings for narrow channels, Ocean Eng. 12, 20-31 (2020).',
];

/** A paper set wholly in a Japanese font that is not embedded, and that only Adobe's character maps decode. */
export async function paperInMappedFont(): Promise<Uint8Array<ArrayBuffer>> {
  const pdf = await PDFDocument.create();
  const { context } = pdf;
  const BaseFont = 'Ryumin-Light';
  const descendant = {
    Type: 'Font',
    Subtype: 'CIDFontType0',
    BaseFont,
    DW: 500,
    CIDSystemInfo: { Registry: PDFString.of('Adobe'), Ordering: PDFString.of('Japan1'), Supplement: 2 },
    FontDescriptor: { Type: 'FontDescriptor', FontName: BaseFont, Flags: 6 },
  };
  const font = { Type: 'Font', Subtype: 'Type0', BaseFont, Encoding: 'UniJIS-UTF16-H', DescendantFonts: [descendant] };
  const page = pdf.addPage([600, 800]);
  page.node.setFontDictionary(PDFName.of('Mincho'), context.register(context.obj(font)));
  for (const [index, line] of [JAPANESE_TITLE, ...LINES].entries()) {
    const codes = PDFHexString.of(PDFHexString.fromText(line).asString().slice(4));
    const show = PDFOperator.of(PDFOperatorNames.ShowText, [codes]);
    const size = index === 0 ? 20 : 10;
    page.pushOperators(beginText(), setFontAndSize('Mincho', size), moveText(50, 720 - 30 * index), show, endText());
  }
  return new Uint8Array(await pdf.save());
}

export type CsvCell = string | number | undefined;

/** Spreadsheets run a cell that starts with one of these as a formula. */
const FORMULA_START = /^(?:\s*[=+\-@＝＋－＠]|[\t\r])/;

/** Without it, Excel reads UTF-8 in the machine's legacy code page. */
const BYTE_ORDER_MARK = '\ufeff';

/** A CSV file (RFC 4180) whose text stays text when a spreadsheet opens it. */
export function toCsv(rows: CsvCell[][]): string {
  return BYTE_ORDER_MARK + rows.map((row) => `${row.map(toField).join(',')}\r\n`).join('');
}

function toField(cell: CsvCell): string {
  if (typeof cell !== 'string') return String(cell ?? '');
  const text = FORMULA_START.test(cell) ? `'${cell}` : cell;
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

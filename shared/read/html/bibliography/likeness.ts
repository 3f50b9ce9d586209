const DATED = /(?<!\d)(?:1[5-9]|20)\d\d|\b(?:in press|forthcoming|n\.\s?d\.|submitted|ibid)|https?:|\b10\.\d{4,}\//i;
/** "Smith J (2001)" is as short as an entry gets. */
const SHORTEST_ENTRY = 14;
/** What journals print last of all, without a heading: dates of receipt, an address, the copyright. */
const CLOSING =
  /^\W*(?:©|copyright\W+\d|(?:manuscript |paper |article )?(?:received|accepted|submitted|revised)(?: on| for publication)?[:\s]+\w+\.?[\s,/.-]+\w*\d|(?:(?:art[ií]\w+|trabalho|texto) )?(?:rec[ei]bido|aceptado|aprovado|aceito)\b|mailing address|(?:address for )?correspond\S+(?: to| author| address)? ?:)/i;
/** Other lines that stand among or after entries. */
const ASIDE =
  /^\W*(?:copyright\b|(?:manuscript |paper |article )?published(?: on| online)?[:\s]+\w+\.?[\s,/.-]+\w*\d|(?:address for )?correspond|this (?:is an open|article|work is licen)|how to cite|(?:please |to )?cite (?:this|as)\b|citation:|last (?:modified|updated)\b|download\b|(?:fig(?:ure|\.)|table) ?\d)/i;
/** Such a line shows what it is in its first words. */
const OPENING_LENGTH = 100;

/** Whether a text could be a reference: it is long enough and has a date or an address. */
export function looksLikeEntry(text: string | null): boolean {
  const plain = (text ?? '').trim();
  return plain.length >= SHORTEST_ENTRY && DATED.test(plain) && !isColophon(plain);
}

/** Whether a text that stands among references is one too, and no subheading. */
export function looksLikeUndatedEntry(text: string): boolean {
  return text.length > 2 * SHORTEST_ENTRY && /[.,] /.test(text) && !isColophon(text);
}

export function isColophon(text: string): boolean {
  return closesPaper(text) || ASIDE.test(text.slice(0, OPENING_LENGTH));
}

export function closesPaper(text: string): boolean {
  return CLOSING.test(text.slice(0, OPENING_LENGTH));
}

export function isBareDoi(text: string): boolean {
  return /^(?:doi ?:? ?)?(?:https?:\/\/(?:dx\.)?doi\.org\/)?10\.\d{4,}\/\S+$/i.test(text);
}

const WORKS = '(?:references?|bibliography|literature|(?<=cited )works|(?:works|sources)(?= cited))';
const TITLES = [
  `(?:(?:list of|cited|selected?|main|supplementa(?:ry|l)|methods(?:.only)?|additional|linked|e|notes (?:and|&)) ?)?${WORKS}` +
    '(?: (?:cited|list|(?:and|&) (?:notes|links|footnotes|recommended reading|further reading)))?',
  'references (?:(?:for|in|to) (?:the )?(?:materials|methods|suppl|appendi|chapter)|listed ).*',
  'r[eé]f[eéê]r[eéêè]n[cz](?:es|ias|ze|en|ties|s?er)(?: bibliogr\\S+| citadas)?',
  'bibliogra(?:f[ií]a|phie|fie|fi)(?: citada)?',
  '(?:zitierte )?literatur(?:verzeichnis|a(?: citada)?|e citée|)|quellen(?:verzeichnis)?|literatuur|obras citadas',
  'riferimenti(?: bibliografici)?|piśmiennictwo|kaynak(?:ça|lar)|daftar (?:pustaka|rujukan)|irodalom|lähteet',
  '(?:список )?(?:использованной )?л[иі]тератур[аыи]|библиография|参 ?考 ?文 ?献|參考文獻|引用文献|文献|참고 ?문헌|المراجع|منابع',
];
const HEADING = new RegExp(`^(?:[\\divx]+\\b)?[^\\p{L}]*(?:${TITLES.join('|')})[^\\p{L}]*$`, 'iu');

/** Whether a heading announces a bibliography: "7. References", "Références bibliographiques", "References (35)". */
export function announcesBibliography(heading: string): boolean {
  return heading.length < 60 && HEADING.test(heading);
}

export const ABSTRACT_HEADING = /^(?:abstract|summary|r[eé]sum[eéo]n?|zusammenfassung|riassunto|аннотация|摘 ?要)\W*$/i;

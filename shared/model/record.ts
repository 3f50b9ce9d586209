import type { CslItem, CslName } from './csl.ts';

/** The year of publication, however the record spells its date. */
export function yearOf({ issued }: CslItem): number | undefined {
  const year = issued?.['date-parts']?.[0]?.[0] ?? (issued?.raw ?? issued?.literal)?.match(/\d{4}/)?.[0];
  return Number(year) || undefined;
}

/** The name that a work is cited by: "van den Hoven", or an organisation's whole name. */
export function surnameOf(name: CslName): string {
  return name.literal ?? [name['non-dropping-particle'], name.family ?? name.given].filter(Boolean).join(' ');
}

/** A name as one would say it: "Jeroen van den Hoven". */
export function fullNameOf(name: CslName): string {
  const parts = [name.given, name['dropping-particle'], name['non-dropping-particle'], name.family, name.suffix];
  return name.literal ?? parts.filter(Boolean).join(' ');
}

/** The authors, or the editors of a work that has none. */
export function creatorsOf({ author, editor }: CslItem): CslName[] {
  return author?.length ? author : (editor ?? []);
}

import type { Reference } from '../../model/paper.ts';
import type { Marker } from './marker.ts';

export interface Labels {
  /** The entry that bears a label. */
  find(label: string, entriesBefore?: number): number | undefined;
}

export const DASH = '[-‐‑‒–—−~]';
const RANGE = new RegExp(`^([A-Z]?)(\\d+)[\\])]?\\s?${DASH}{1,2}\\s?[[(]?\\1?(\\d+)$`);
/** "12a" and "12(b)" cite one part of a compound entry. */
const PART = /^(\d+)\(?[a-z](?:[-–][a-z])?\)?$/;
/** Reviews cite some dozens of works at once; a wider range is one of values. */
const WIDEST_RANGE = 100;

function normalize(label: string): string {
  return label.normalize('NFKC').replace(/[\s.[\]]/g, '');
}

/** Looks entries up by their labels, or by their places if the list prints none. */
export function indexLabels(references: Reference[]): Labels {
  const isLabelled = references.some(({ label }) => label);
  const places = new Map<string, number[]>();
  references.forEach(({ label }, place) => {
    const key = isLabelled ? normalize(label ?? '') : String(place + 1);
    if (key) places.set(key, [...(places.get(key) ?? []), place]);
  });
  return {
    find(label, entriesBefore = 0) {
      const bearers = places.get(normalize(label));
      return bearers?.find((place) => place >= entriesBefore) ?? bearers?.at(-1);
    },
  };
}

/** The entries of "12", "12a", "BCD+19" or "5–8". */
function entriesOf(item: string, find: Labels['find']): number[] {
  const single = find(item) ?? find(PART.exec(item)?.[1] ?? '');
  if (single !== undefined) return [single];
  const [, prefix, from = '', to = ''] = RANGE.exec(item) ?? [];
  // "123–7" leaves out the digits that do not change.
  const [first, last] = [Number(from), Number(from.slice(0, Math.max(0, from.length - to.length)) + to)];
  if (first < 1 || last <= first || last - first > WIDEST_RANGE) return [];
  const entries = Array.from({ length: last - first + 1 }, (_, step) => find(`${prefix}${first + step}`));
  const found = entries.filter((entry) => entry !== undefined);
  return found.length > entries.length / 2 ? found : [];
}

/** Each item of a list such as "3, 5–8" that starts at `offset`, whether or not it names an entry. */
export function readList(list: string, offset: number, find: Labels['find']): Marker[] {
  return Array.from(list.matchAll(/[^,;，、\s][^,;，、]*/g), ({ 0: item, index }) => {
    const text = item.trimEnd();
    return { start: offset + index, end: offset + index + text.length, entries: entriesOf(text, find) };
  });
}

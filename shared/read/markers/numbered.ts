import type { Paragraph } from '../paragraph.ts';
import { DASH, type Labels, readList } from './labels.ts';
import type { Marker } from './marker.ts';

const BRACKETS = new RegExp(`\\[[^[\\]]{1,300}\\](?:\\s?${DASH}{1,2}\\s?\\[\\d{1,4}\\])?`, 'g');
const PARENTHESES = new RegExp(`\\(\\s?\\d[^()]{0,100}\\)(?:\\s?${DASH}\\s?\\(\\d{1,4}\\))?`, 'g');

function listsIn({ text, entriesBefore }: Paragraph, pattern: RegExp, labels: Labels): Marker[] {
  return [...text.matchAll(pattern)].flatMap(({ 0: group, index }) => {
    if (/(?:[∈=]|\bEqs?\.)\s?$/.test(text.slice(Math.max(0, index - 8), index))) return [];
    const items = readList(group.slice(1, -1), index + 1, (label) => labels.find(label, entriesBefore));
    if (items.some(({ entries }) => entries.length === 0)) return [];
    return items.length > 1 ? items : items.map((item) => ({ ...item, start: index, end: index + group.length }));
  });
}

export function findBracketed(paragraph: Paragraph, labels: Labels): Marker[] {
  return listsIn(paragraph, BRACKETS, labels);
}

export function findParenthesized(paragraph: Paragraph, labels: Labels): Marker[] {
  return listsIn(paragraph, PARENTHESES, labels);
}

export function findRaised({ text, superscripts = [], entriesBefore }: Paragraph, labels: Labels): Marker[] {
  return superscripts.flatMap(({ start, end }) => {
    if (/(?:\d|\b\p{L}{1,2})$/u.test(text.slice(Math.max(0, start - 8), start))) return [];
    const items = readList(text.slice(start, end), start, (label) => labels.find(label, entriesBefore));
    return items.every(({ entries }) => entries.length > 0) ? items : [];
  });
}

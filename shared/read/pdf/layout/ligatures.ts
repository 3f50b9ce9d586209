import type { Page, Run } from '../extract/content.ts';
import { commonest, groupBy, share } from '../sequences.ts';

/** A glyph that may be a ligature, where it is printed. */
interface Occurrence {
  run: Run;
  at: number;
  /** The word around it, with a blank in its place: "signi_cant". */
  word: string;
}

/** A glyph with no Unicode value, a letter that Word gives for one of Calibri's ligatures, or a sign inside a word. */
const SUSPECT = /[\ue000-\uf8ff\ufffdƟƩƞƫ]|[!-&*+0-9<-ZŌ](?=[a-z])(?<=[a-z]{2}.)/g;
const HAS_SUSPECT = new RegExp(SUSPECT.source);

/** The parts of common words that only one ligature completes. */
const TELLTALES: [letters: string, words: RegExp][] = [
  ['ffi', /(?:su|e|o)_cie?|di_cult|a_(?:nit|liat)/i],
  ['ff', /di_(?:er|us|r)|[ae]_e?ct|e_ort|bu_er|^o_ers?$|su_er/i],
  ['fi', /i_(?:c|e[ds]$)|(?:de|con|re)_(?:n|rm|g)|(?:pro|bene)_[lt]|^_(?:rst|el|nd|g|nal|lt|lm|ve$|x|ts?$)/i],
  ['fl', /(?:in|re|con)_(?:u[ex]|ect|am|ict)|^_(?:ow|u[ocix]|exi|ask|at$)/i],
  ['ft', /^(?:a_er|o_en$|so_(?:w|$)|(?:le|shi|dri)_$|shi_[es])/i],
  ['tt', /(?:be|le|pa|ma|ca|mi)_e[rd]|li_le|^a_(?:en|ri|ac|em|it)|^h_p|bo_om|(?:se|fi|ge)_ing|la_(?:ic|er)/i],
  ['ti', /[a-z]_(?:ons?|onal|ves?|vely|vity|ng|al|ally|es|cal|cles?|ents?)$/],
  ['Th', /^_(?:e|is|ese|ere|erefore|us|ey|eir|eory)$/],
];

/** Fewer different words than this could fit by chance. */
const MIN_WORDS = 3;
/** A ligature's telltale words are about half of those that hold it. Those of a variable's name or a symbol are none. */
const MIN_TELLING_SHARE = 0.25;
/** With less agreement, the file gives one code for all its ligatures, and each word must tell for itself. */
const MIN_AGREEMENT = 0.8;

function touches(left: Run | undefined, right: Run | undefined): boolean {
  if (!left || !right) return false;
  return Math.abs(right.x - left.x - left.width) + Math.abs(right.y - left.y) < 0.12 * right.size;
}

function occurrencesIn(runs: Run[]): Occurrence[] {
  return runs.flatMap((run, i) => {
    if (!HAS_SUSPECT.test(run.text)) return [];
    // A ligature is often drawn from a font of its own, and so in a run of its own.
    const before = touches(runs[i - 1], run) ? runs[i - 1]?.text : '';
    const after = touches(run, runs[i + 1]) ? runs[i + 1]?.text : '';
    return Array.from(run.text.matchAll(SUSPECT), ({ index: at }) => {
      const head = /[a-z]*$/i.exec(`${before}${run.text.slice(0, at)}`.slice(-20))?.[0];
      return { run, at, word: `${head}_${/^[a-z]*/.exec(run.text.slice(at + 1) + after)?.[0]}` };
    }).filter(({ word }) => word !== '_');
  });
}

function toldBy(word: string): string | undefined {
  return TELLTALES.find(([, words]) => words.test(word))?.[0];
}

/** The letters that one glyph stands for, at each of its occurrences where that can be told. */
function spell(occurrences: Occurrence[]): (Occurrence & { letters: string })[] {
  const words = [...new Set(occurrences.map(({ word }) => word))];
  const votes = words.flatMap((word) => toldBy(word) ?? []);
  if (votes.length < Math.max(MIN_WORDS, MIN_TELLING_SHARE * words.length)) return [];
  const usual = commonest(votes, (letters) => letters);
  const isSettled = share(votes, (letters) => letters === usual) >= MIN_AGREEMENT;
  return occurrences.flatMap((occurrence) => {
    const letters = isSettled ? usual : toldBy(occurrence.word);
    return letters ? { ...occurrence, letters } : [];
  });
}

/**
 * Spells out the ligatures that their fonts do not name, as in "signi□cant" or "informaƟon". The words in which a
 * glyph stands throughout the document tell which letters it draws.
 */
export function withLigatures(pages: Page[]): Page[] {
  const suspects = pages.flatMap(({ runs }) => occurrencesIn(runs));
  const glyphs = groupBy(suspects, ({ run, at }) => `${run.font} ${run.text[at]}`);
  const byRun = groupBy([...glyphs.values()].flatMap(spell), ({ run }) => run);
  if (byRun.size === 0) return pages;
  const spelt = (run: Run): Run => {
    const found = byRun.get(run);
    if (!found) return run;
    const lettersAt = (glyph: string, at: number): string => found.find((other) => other.at === at)?.letters ?? glyph;
    return { ...run, text: run.text.replace(SUSPECT, lettersAt) };
  };
  return pages.map((page) => ({ ...page, runs: page.runs.map(spelt) }));
}

import type { Evidence } from './evidence.ts';
import { supports } from './finding.ts';

export type Verdict = 'same' | 'doubtful' | 'different';

/** `same` takes agreement in fields that are independent of one another, and no conflict that they cannot explain. */
export function decide(evidence: Evidence): Verdict {
  if (evidence.doi === 'agree' || (evidence.arxiv === 'agree' && evidence.doi !== 'conflict'))
    return bySharedId(evidence);
  const verdict = byFields(evidence);
  // A work is sometimes registered twice, but two ids nearly always mean two works.
  if (evidence.doi === 'conflict' || evidence.arxiv === 'conflict')
    return verdict === 'same' ? 'doubtful' : 'different';
  return verdict;
}

/** An id may be mistyped or copied from the next entry, so it is believed only as far as the rest allows. */
function bySharedId(evidence: Evidence): Verdict {
  const { title, authors, year, volume, pages } = evidence;
  const elsewhere = volume === 'conflict' && pages === 'conflict';
  if (title === 'contradicts') return isLocated(evidence) && authors !== 'conflict' ? 'doubtful' : 'different';
  if (title === 'equal' || title === 'extends' || title === 'near' || title === 'reworded') {
    const isOtherWork =
      elsewhere ||
      (authors === 'conflict' && !evidence.distinctive && !isLocated(evidence)) ||
      (title !== 'equal' && pages === 'conflict');
    return isOtherWork ? 'doubtful' : 'same';
  }
  if (title === 'missing') {
    const conflicts = [authors, year, evidence.venue, volume, pages].filter((finding) => finding === 'conflict').length;
    if (conflicts === 0 || (conflicts === 1 && supports(authors) && pages !== 'conflict')) return 'same';
    return supports(authors) || isLocated(evidence) ? 'doubtful' : 'different';
  }
  // Titles are translated, and preprints change theirs.
  if (!supports(authors)) return isLocated(evidence) && authors === 'missing' ? 'doubtful' : 'different';
  if (isLocated(evidence) || (title === 'loose' && authors === 'agree' && evidence.arxiv === 'agree')) return 'same';
  return pages === 'conflict' || volume === 'conflict' ? 'different' : 'doubtful';
}

function byFields(evidence: Evidence): Verdict {
  if (evidence.title === 'contradicts')
    return isLocated(evidence) && evidence.authors === 'agree' ? 'doubtful' : 'different';
  if (isLocated(evidence)) return byPlace(evidence);
  if (evidence.title === 'missing') return isNearlyLocated(evidence) ? 'doubtful' : 'different';
  if (evidence.title === 'different') return 'different';
  return byTitle(evidence);
}

function isLocated({ volume, pages, venue }: Evidence): boolean {
  return pages === 'agree' && (volume === 'agree' || (volume === 'missing' && supports(venue)));
}

function isNearlyLocated({ authors, year, venue, volume, pages }: Evidence): boolean {
  return (
    supports(authors) &&
    supports(venue) &&
    year === 'agree' &&
    (volume === 'agree' ? pages !== 'conflict' : pages === 'agree')
  );
}

/** The two start on the same page. Letters, replies and abstracts share pages, so the rest must still agree. */
function byPlace({ title, distinctive, authors, year, venue, volume, issue }: Evidence): Verdict {
  if (title === 'different')
    return authors === 'agree' && year === 'agree' && venue !== 'conflict' ? 'doubtful' : 'different';
  if (authors === 'conflict') return title === 'loose' || title === 'missing' ? 'different' : 'doubtful';
  if (year === 'conflict') return title === 'missing' && !supports(venue) ? 'different' : 'doubtful';
  if (title === 'missing') {
    if (venue === 'conflict' && !supports(authors)) return 'different';
    const isNamed = supports(authors) ? supports(venue) : venue === 'agree' && year === 'agree';
    return isNamed && volume === 'agree' && issue !== 'conflict' ? 'same' : 'doubtful';
  }
  if (title === 'loose' || (issue === 'conflict' && !distinctive)) return 'doubtful';
  if (authors === 'missing') return title === 'equal' && (distinctive || supports(venue)) ? 'same' : 'doubtful';
  return title === 'equal' || (authors === 'agree' && title !== 'reworded') ? 'same' : 'doubtful';
}

/** No page pins the work down, so its title has to, with its authors and its year. */
function byTitle(evidence: Evidence): Verdict {
  const { title, distinctive, authors, year, venue, volume, pages, kind } = evidence;
  const conflicts = [year, volume, pages].filter((finding) => finding === 'conflict').length;
  const isWhole = title === 'equal' || title === 'extends';
  if (kind === 'conflict' || (volume === 'conflict' && pages === 'conflict')) return 'different';
  if (authors === 'conflict')
    return isWhole && distinctive && conflicts === 0 && venue !== 'conflict' ? 'doubtful' : 'different';
  if (authors === 'missing' && !distinctive && !(isWhole && year === 'agree')) return 'different';
  if (year === 'conflict' && kind !== 'agree') return 'different';
  if (title === 'loose') return authors === 'agree' && conflicts === 0 && year !== 'close' ? 'doubtful' : 'different';
  if (title !== 'equal' && conflicts > 0 && venue === 'conflict') return 'different';
  return isWhole && isConfirmed(evidence) ? 'same' : 'doubtful';
}

function isConfirmed(evidence: Evidence): boolean {
  const { title, distinctive, authors, year, venue, volume, issue, pages, edition, kind, inProceedings } = evidence;
  if ([year, volume, issue, pages, edition].includes('conflict')) return false;
  // Conferences go by many names, so between two papers of one year's proceedings a venue proves nothing.
  if (venue === 'conflict' && !(kind === 'agree' && year === 'agree' && inProceedings)) return false;
  if (title === 'extends' && !(year === 'agree' && (supports(venue) || kind === 'agree'))) return false;
  if (authors === 'missing') {
    const isPlaced = distinctive
      ? supports(venue) || evidence.byOneHouse
      : evidence.byOneHouse && inProceedings && venue === 'agree';
    return title === 'equal' && year === 'agree' && isPlaced;
  }
  if (authors !== 'agree' || !evidence.sameByline) return false;
  // Some journals list a book's author and its reviewer as the authors of the review.
  if (venue === 'missing' && kind === 'missing' && !evidence.versions && !evidence.asManyPeople) return false;
  if (year === 'agree') return true;
  if (year === 'missing') return distinctive && supports(venue);
  // Proceedings are often printed in the year after the meeting.
  return evidence.versions || evidence.preprints || (supports(venue) && inProceedings && kind === 'agree');
}

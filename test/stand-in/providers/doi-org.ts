import { notFound, pathAfter, type Service } from './service.ts';
import { isAt, type StandInWork } from './works.ts';

export const doiOrg: Service = {
  hosts: ['doi.org', 'data.crosscite.org'],

  answer(url, shelf, { headers }) {
    const prefixes = pathAfter(url, '/doiRA/')?.split(',');
    if (prefixes) return Response.json(prefixes.map((DOI) => ({ DOI, ...agencyOf(DOI, shelf.all) })));
    // A request for a landing page is for another handler.
    if (!headers.get('accept')?.includes('csl+json')) return undefined;
    const doi = pathAfter(url, '/') ?? '';
    const work = shelf.byDoi(doi);
    if (!work) return notFound();
    const location = `https://data.crosscite.org/${encodeURIComponent(doi)}`;
    if (url.host === 'doi.org') return new Response(null, { status: 302, headers: { location } });
    const { at: _at, ...csl } = work;
    return Response.json({ ...csl, DOI: doi.toUpperCase() });
  },
};

function agencyOf(prefix: string, works: StandInWork[]): object {
  const work = works.find(({ DOI }) => DOI?.startsWith(`${prefix}/`));
  if (!work) return { status: 'DOI does not exist' };
  return { RA: isAt(work, 'crossref') ? 'Crossref' : isAt(work, 'datacite') ? 'DataCite' : 'mEDRA' };
}

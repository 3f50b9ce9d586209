import { yearOf } from '../../../shared/model/record.ts';
import { element, type Service, xml } from './service.ts';
import { namesOf, type StandInWork } from './works.ts';

export const dblp: Service = {
  hosts: ['dblp.org'],
  answer({ searchParams }, shelf) {
    const hits = shelf.searchTitles(searchParams.get('q') ?? '', Number(searchParams.get('h') ?? 30)).map(asHit);
    return xml(`<result><status code="200">OK</status><hits total="${hits.length}">${hits.join('')}</hits></result>`);
  },
};

function asHit(work: StandInWork): string {
  const authors = namesOf(work).map((name, index) => element('author', index === 0 ? `${name} 0001` : name));
  return `<hit score="4"><info><authors>${authors.join('')}</authors>${[
    element('title', `${work.title}.`),
    element('venue', work['container-title']),
    element('volume', work.volume),
    element('pages', work.page),
    element('year', yearOf(work)),
    element('type', work.type === 'paper-conference' ? 'Conference and Workshop Papers' : 'Journal Articles'),
    element('doi', work.DOI?.toUpperCase()),
  ].join('')}</info></hit>`;
}

import { yearOf } from '../../../shared/model/record.ts';
import type { Service } from './service.ts';
import { namesOf } from './works.ts';

export const openReview: Service = {
  hosts: ['api2.openreview.net'],
  answer({ searchParams }, shelf) {
    const works = shelf.searchTitles(searchParams.get('term') ?? '', Number(searchParams.get('limit') ?? 1000));
    const notes = works.map((work) => {
      const id = `note${shelf.all.indexOf(work)}`;
      const fields = {
        title: work.title,
        authors: namesOf(work),
        venue: work['container-title'],
        pdf: `/pdf/${id}.pdf`,
      };
      const content = Object.fromEntries(Object.entries(fields).map(([name, value]) => [name, { value }]));
      return { id, forum: id, version: 2, pdate: Date.UTC(yearOf(work) ?? 2020), content };
    });
    return Response.json({ notes, count: notes.length });
  },
};

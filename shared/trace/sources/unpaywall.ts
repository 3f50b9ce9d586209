import { z } from 'zod';
import { type Ask, doiPath } from '../../resolve/providers/provider.ts';

/** Unpaywall lists the best location first. Past the third they are mirrors of one another. */
const LOCATIONS = 3;

const replySchema = z.object({
  oa_locations: z.array(z.object({ url_for_pdf: z.string().nullish(), url: z.string().nullish() })).nullish(),
});

/** The addresses of a DOI's open copies. Unpaywall answers only those who give an e-mail address. */
export function unpaywallCopies(doi: string, ask: Ask): Promise<string[]> {
  return ask({
    url: `https://api.unpaywall.org/v2/${doiPath(doi)}`,
    // It refuses an e-mail address that it takes for made up with 422.
    alsoRead: [422],
    read({ status, body }) {
      const locations = (status === 200 && replySchema.parse(JSON.parse(body)).oa_locations) || [];
      return locations.flatMap(({ url_for_pdf, url }) => url_for_pdf ?? url ?? []).slice(0, LOCATIONS);
    },
  });
}

/** The styles that `formatCitations` knows, by id. */
export const CITATION_STYLES = {
  apa: 'APA',
  harvard: 'Harvard',
  vancouver: 'Vancouver',
} as const;

export type CitationStyle = keyof typeof CITATION_STYLES;

/** citeproc-js's licence asks that this be shown where the processor is offered. */
export const CSL_ATTRIBUTION = {
  text: 'citeproc-js implements the Citation Style Language. © Frank Bennett',
  url: 'https://citationstyles.org/',
};

export function isCitationStyle(name: string): name is CitationStyle {
  return Object.hasOwn(CITATION_STYLES, name);
}

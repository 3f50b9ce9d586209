import { contextRequestSchema, type KeywordQuery } from '../shared/model/context.ts';
import { LIMITS } from '../shared/model/limits.ts';
import { oneOf, UsageError } from './verb.ts';

export const KEYWORD_OPTIONS = {
  keyword: { type: 'string', short: 'k', multiple: true },
  all: { type: 'boolean' },
  reach: { type: 'string', default: 'next' },
} as const;

export const KEYWORD_HELP = `
  -k, --keyword WORDS  Take only what is cited near these words; may be repeated
      --all            A sentence must hold all the keywords, not just one
      --reach NAME     How near: next (the sentence and the next), around, or paragraph`;

export function keywordQuery(values: { keyword?: string[]; all?: boolean; reach: string }): KeywordQuery {
  const { keywords, reach } = contextRequestSchema.shape;
  const checked = keywords.safeParse(values.keyword);
  if (!checked.success) {
    throw new UsageError(`Give --keyword 1 to ${LIMITS.keywords} times, with 1 to ${LIMITS.keywordLength} characters.`);
  }
  return {
    keywords: checked.data,
    mode: values.all ? 'all' : 'any',
    reach: oneOf('reach', values.reach, reach.unwrap().options),
  };
}

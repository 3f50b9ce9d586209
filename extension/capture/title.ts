import { plainText } from '../../shared/cite/text/rich-text.ts';
import type { CslItem } from '../../shared/model/csl.ts';

export function titleOf({ title }: CslItem): string {
  return plainText(title ?? '') || 'Untitled';
}

import { LIMITS } from '../../model/limits.ts';
import type { Notice, Reference } from '../../model/paper.ts';
import type { PdfContent } from './extract/content.ts';

/** What the user should know of a read that went through but left something out. */
export function noticesOf({ unreadPages }: PdfContent, references: Reference[]): Notice[] {
  const notices: Notice[] = [];
  if (unreadPages > 0) {
    const message = 'This PDF is damaged, and some of its pages could not be read. Download it again.';
    notices.push({ code: 'pages-unread', message });
  }
  if (references.length >= LIMITS.references) {
    const message = `Only the first ${LIMITS.references} references were read. Save a part of the PDF by itself to read the rest.`;
    notices.push({ code: 'references-cut', message });
  }
  return notices;
}

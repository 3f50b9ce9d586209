import type { Box } from '../../model/paper.ts';
import type { XmlElement } from './xml.ts';

/** An element's place in the PDF. GROBID writes `page,x,y,width,height` boxes, joined by semicolons. */
export function boxesOf({ attributes }: XmlElement): Box[] {
  return (attributes.coords ?? '').split(';').flatMap((box) => {
    const numbers = box.split(',').map(Number);
    const [page = 0, x = 0, y = 0, width = 0, height = 0] = numbers;
    const isBox = numbers.length === 5 && numbers.every(Number.isFinite) && Number.isSafeInteger(page) && page > 0;
    return isBox && width > 0 && height > 0 ? { page, x, y, width, height } : [];
  });
}

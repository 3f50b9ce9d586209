import type { Span } from '../../paragraph.ts';
import type { Line } from '../layout/line.ts';
import { type JoinLines, LOOK_BACK } from './line-breaks.ts';

/** The stretch of a joined text that one line gives. `start` is where the line's first character falls. */
interface PlacedLine extends Span {
  line: Line;
}

/** Text with its lines joined, that still knows where each character is printed. */
export interface PrintedText {
  text: string;
  lines: PlacedLine[];
}

export function joinLines(lines: Line[], join: JoinLines): PrintedText {
  const parts: string[] = [];
  const placed: PlacedLine[] = [];
  let tail = '';
  let length = 0;
  lines.forEach((line, i) => {
    const next = lines[i + 1];
    tail = (tail + line.text).slice(-LOOK_BACK);
    const joint = next ? join(tail.slice(tail.lastIndexOf(' ', tail.length - 12) + 1), next.text) : 'tight';
    const text = joint === 'dehyphenate' ? line.text.slice(0, -1) : line.text;
    placed.push({ line, start: length, end: length + text.length });
    parts.push(joint === 'space' ? `${text} ` : text);
    length += text.length + Number(joint === 'space');
    if (joint !== 'tight') tail = joint === 'space' ? '' : tail.slice(0, -1);
  });
  return { text: parts.join(''), lines: placed };
}

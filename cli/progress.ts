import { stderr } from 'node:process';

const CLEAR_LINE = '\r\x1b[K';

/** A line that stays. It may quote a paper, whose control characters must not reach the terminal. */
export function report(line: string): void {
  stderr.write(`${stderr.isTTY ? CLEAR_LINE : ''}${printable(line)}\n`);
}

/** A line that the next one replaces. In a log, where nothing can be replaced, it is left out. */
export function showProgress(line: string): void {
  if (stderr.isTTY) stderr.write(CLEAR_LINE + printable(line).slice(0, (stderr.columns || 80) - 1));
}

function printable(text: string): string {
  return text.replace(/\p{Cc}+/gu, ' ');
}

import { expect, test } from 'vitest';
import { charsetOf, decodeText } from '../../../shared/text/decode.ts';

const TEXT = 'Müller and Lévesque, “On citing”';
const utf16le = Buffer.from(TEXT, 'utf16le');
const windows1252 = Buffer.from('M\xfcller and L\xe9vesque, \x93On citing\x94', 'latin1');

test.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['UTF-8 with a byte-order mark', Buffer.from(`\ufeff${TEXT}`)],
  ['UTF-16LE with a byte-order mark', Buffer.from(`\ufeff${TEXT}`, 'utf16le')],
  ['UTF-16BE with a byte-order mark', Buffer.from(`\ufeff${TEXT}`, 'utf16le').swap16()],
  ['UTF-16LE with no mark', utf16le],
  ['UTF-16BE with no mark', Buffer.from(utf16le).swap16()],
  ['Windows-1252', windows1252],
])('a file in %s gives the same text', (_, bytes) => {
  expect(decodeText(bytes)).toBe(TEXT);
});

test('a file that was converted and kept its old label is read by its bytes', () => {
  expect(decodeText(Buffer.from(TEXT), 'iso-8859-1')).toBe(TEXT);
  expect(decodeText(windows1252, 'utf-8')).toBe(TEXT);
});

test('a legacy code page is taken from the header, or from the file itself', () => {
  const word = '\xcd\xe0\xf3\xea\xe0';
  expect(decodeText(Buffer.from(word, 'latin1'), charsetOf('text/html; charset="windows-1251"'))).toBe('Наука');
  expect(decodeText(Buffer.from(`<meta charset=windows-1251>${word}`, 'latin1'))).toContain('Наука');
  expect(decodeText(Buffer.from(`% Encoding: Cp1251\n${word}`, 'latin1'))).toContain('Наука');
});

test('one stray byte does not garble the rest of a UTF-8 file', () => {
  expect(decodeText(Buffer.concat([Buffer.from(TEXT), Buffer.from([0xe9])]))).toContain(TEXT);
});

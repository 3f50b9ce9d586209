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

test('a UTF-8 file with a line pasted in from Windows-1252 keeps the letters of both', () => {
  expect(decodeText(Buffer.concat([Buffer.from(TEXT), windows1252, Buffer.from('Łukasz')]))).toBe(
    `${TEXT}${TEXT}Łukasz`,
  );
});

test('a file in a two-byte code page is not taken for damaged UTF-8', () => {
  const gbk = Buffer.from('cec4cfd7d2fdd3c3b7d6cef6d3ebbfc6d1a7c6c0bcdb', 'hex');
  expect(decodeText(gbk, 'gbk')).toBe('文献引用分析与科学评价');
});

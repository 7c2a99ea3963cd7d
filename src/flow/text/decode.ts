import { Fault } from '../../problem/fault';
import { SourceFile } from '../../problem/source';
import { textOrBytes } from '../../value/value';

/** Reads a file as editors save it: UTF-8 or UTF-16, with or without a byte-order mark, with any line ends. */
export function decodeFile(path: string, bytes: Buffer): SourceFile {
  const text = decodeUtf16(bytes) ?? textOrBytes(bytes);
  if (typeof text === 'string' && !text.includes('\0')) return new SourceFile(path, normalise(text));

  // Which code page it is cannot be known, and a wrong guess would send wrong data.
  const file = new SourceFile(path, normalise(typeof text === 'string' ? text : bytes.toString()));
  const at = file.text.search(/[\ufffd\0]/);
  const cause =
    typeof text === 'string'
      ? 'it holds NUL bytes'
      : 'it seems to be in a legacy code page such as Windows-1252';
  throw new Fault('file', `this file is not UTF-8 or UTF-16 text: ${cause}`, {
    span: file.span(at, at + 1),
    hint: 'Save it again as UTF-8.',
  });
}

function decodeUtf16(bytes: Buffer): string | undefined {
  const [first, second] = bytes;
  if (bytes.length < 2 || bytes.length % 2 !== 0) return undefined;
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return bytes.toString('utf16le');
  if ((first === 0xfe && second === 0xff) || first === 0)
    return Buffer.from(bytes).swap16().toString('utf16le');
  return undefined;
}

function normalise(text: string): string {
  return text.replace(/^\ufeff+/, '').replace(/\r\n?/g, '\n');
}

import {FileError, lineAt} from './file-error.js';

export type FileContent = string | ArrayBuffer | ArrayBufferView;

const MAX_MEGABYTES = 20;
const SAVE_AS_UTF8 = 'Save the file as UTF-8.';

/**
 * How a file's first bytes, in hex, show its encoding: a byte-order mark, or the zeros around the
 * ASCII character that all XML and JSON begins with.
 */
const SIGNATURES: readonly [RegExp, string][] = [
  [/^efbbbf/, 'utf-8'],
  [/^(fffe0000|..000000)/, 'utf-32le'],
  [/^(0000feff|000000..)/, 'utf-32be'],
  [/^(fffe|..00)/, 'utf-16le'],
  [/^(feff|00..)/, 'utf-16be'],
];

/** Names that files use and `TextDecoder` lacks or, for ASCII, widens to a guess. */
const ALIASES: readonly [RegExp, string][] = [
  // These bytes were readable as ASCII, so a wider Unicode form is only what .NET's StringWriter claims.
  [/^(utf|ucs|unicode|(us-)?ascii)/, 'utf-8'],
  [/^(cp|windows)[-_]?932$/, 'shift_jis'],
  [/^(cp|windows)[-_]?936$/, 'gbk'],
  [/^(cp|windows)[-_]?949$/, 'euc-kr'],
  [/^(cp|windows)[-_]?950$/, 'big5'],
  [/^latin[-_]1$/, 'latin1'],
  [/^mac[-_]?roman$/, 'macintosh'],
];

function decodeUtf32(bytes: Uint8Array, encoding: string, fatal: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  let text = '';
  for (let offset = 0; offset < bytes.length; offset += 4) {
    const code = offset + 4 <= bytes.length ? view.getUint32(offset, encoding === 'utf-32le') : Infinity;
    const valid = code <= 0x10ffff && (code < 0xd800 || code > 0xdfff);
    if (!valid && fatal) throw new TypeError('Not a character.');
    text += valid ? String.fromCodePoint(code) : '\uFFFD';
  }
  return text;
}

function decodeAs(bytes: Uint8Array, encoding: string, fatal: boolean): string {
  if (encoding.startsWith('utf-32')) return decodeUtf32(bytes, encoding, fatal);
  const decoder = new TextDecoder(encoding, {fatal});
  // Unless it streams, Node 20 reads windows-1252 as Latin-1 and loses € and curly quotes.
  return decoder.decode(bytes, {stream: true}) + decoder.decode();
}

function tryDecoding(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    return decodeAs(bytes, encoding, true);
  } catch {
    return undefined;
  }
}

function declaredEncoding(bytes: Uint8Array, fileName: string): string {
  const head = String.fromCharCode(...bytes.subarray(0, 1024));
  const name = /^\s*<\?xml[^>]*?\sencoding\s*=\s*["']([^"']+)/.exec(head)?.[1] ?? 'utf-8';
  try {
    return new TextDecoder(ALIASES.find(([pattern]) => pattern.test(name.toLowerCase()))?.[1] ?? name)
      .encoding;
  } catch {
    throw new FileError(fileName, 1, `The encoding "${name}" is not supported. ${SAVE_AS_UTF8}`);
  }
}

function decodeBytes(bytes: Uint8Array, fileName: string): string {
  const start = Array.from(bytes.subarray(0, 4), (byte) => byte.toString(16).padStart(2, '0')).join('');
  const encoding =
    SIGNATURES.find(([pattern]) => pattern.test(start))?.[1] ?? declaredEncoding(bytes, fileName);
  const singleByte = /^(windows|iso-8859|koi8|ibm|mac|x-mac)/.test(encoding);
  // An editor that saves as UTF-8 leaves the old declaration, and real single-byte text is never valid UTF-8.
  const asUtf8 = singleByte ? tryDecoding(bytes, 'utf-8') : undefined;
  if (asUtf8 !== undefined) return asUtf8;

  const text = tryDecoding(bytes, encoding);
  // A single-byte decoder turns the bytes that it has no character for into C1 controls.
  if (text !== undefined && !(singleByte && /[\x80-\x9f]/.test(text))) return text;
  const lossy = decodeAs(bytes, encoding, false);
  const hint = /^\s*</.test(lossy) ? ' Or name its real encoding in the XML declaration.' : '';
  throw new FileError(
    fileName,
    lineAt(lossy, lossy.search(/[\uFFFD\x80-\x9f]/)),
    `The text is not valid ${encoding.toUpperCase()}, and its encoding is not guessed. ${SAVE_AS_UTF8}${hint}`,
  );
}

export function assertFileSize(size: number, fileName: string): void {
  if (size > MAX_MEGABYTES * 1024 * 1024) {
    throw new FileError(fileName, undefined, `It is larger than the limit of ${MAX_MEGABYTES} MB.`);
  }
}

/** A file's text, without its byte-order mark. Throws a `FileError` rather than guess at an encoding. */
export function decode(content: FileContent, fileName: string): string {
  assertFileSize(typeof content === 'string' ? content.length : content.byteLength, fileName);
  const text =
    typeof content === 'string'
      ? content
      : decodeBytes(
          ArrayBuffer.isView(content)
            ? new Uint8Array(content.buffer, content.byteOffset, content.byteLength)
            : new Uint8Array(content),
          fileName,
        );
  const zero = text.indexOf('\0');
  if (zero >= 0) {
    throw new FileError(
      fileName,
      lineAt(text, zero),
      `It holds zero bytes, so it is not text, or was read in the wrong encoding. ${SAVE_AS_UTF8}`,
    );
  }
  // DOS tools end a file with Ctrl+Z.
  return (text.endsWith('\x1a') ? text.slice(0, -1) : text).replace(/^\uFEFF+/, '');
}

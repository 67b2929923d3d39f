import {parseTree, printParseErrorCode, type Node, type ParseError} from 'jsonc-parser';
import {parseDocument} from '../primitives/exact-json.js';
import {decode, type FileContent} from './decode.js';
import {catchDeepNesting, FileError, lineAt} from './file-error.js';

export {decode};

const CAUSES: Readonly<Record<string, string>> = {
  InvalidSymbol: 'This is not JSON; names and texts need straight double quotes',
  InvalidNumberFormat: 'A number is malformed',
  PropertyNameExpected: 'A name in double quotes is missing',
  ValueExpected: 'A value is missing',
  ColonExpected: 'A colon is missing',
  CommaExpected: 'A comma is missing',
  CloseBraceExpected: 'A closing } is missing',
  CloseBracketExpected: 'A closing ] is missing',
  EndOfFileExpected: 'More text follows the end of the JSON',
  UnexpectedEndOfComment: 'A comment is not closed',
  UnexpectedEndOfString: 'A text lacks its closing quote',
  UnexpectedEndOfNumber: 'A number is not finished',
  InvalidUnicode: 'A \\u escape needs four hex digits',
  InvalidEscapeCharacter: 'A backslash must be written twice',
  InvalidCharacter: 'A tab or control character in a text must be escaped',
};

/** The syntax tree of JSON that may have comments and trailing commas. */
export function readJsonTree(text: string, fileName: string): Node {
  if (!text.trim()) throw new FileError(fileName, 1, 'The file is empty.');
  const errors: ParseError[] = [];
  const tree = catchDeepNesting(fileName, () => parseTree(text, errors, {allowTrailingComma: true}));
  const [error] = errors;
  if (tree && !error) return tree;
  const {offset = 0, length = 0} = error ?? {};
  const cause = (error && CAUSES[printParseErrorCode(error.error)]) ?? 'This is not JSON';
  const found = text.slice(offset, offset + Math.min(length, 40));
  throw new FileError(fileName, lineAt(text, offset), `${cause}${found ? ` (at ${found})` : ''}.`);
}

/** The name and value nodes of each of an object node's members. */
export const memberNodesOf = (node: Node) =>
  (node.children ?? []).map(({children}) => children as [Node, Node]);

// `Object.fromEntries` keeps `__proto__` a name like any other, as `JSON.parse` does.
function valueOf(node: Node, text: string): unknown {
  if (node.type === 'object')
    return Object.fromEntries(memberNodesOf(node).map(([name, value]) => [name.value, valueOf(value, text)]));
  if (node.type === 'array') return node.children?.map((item) => valueOf(item, text));
  return node.type === 'number'
    ? parseDocument(text.slice(node.offset, node.offset + node.length))
    : node.value;
}

/** Reads JSON as people save it: in any Unicode form, with comments and trailing commas. Throws a `FileError`. */
export function readJson(content: FileContent, fileName: string): unknown {
  const text = decode(content, fileName);
  try {
    return parseDocument(text);
  } catch {
    return catchDeepNesting(fileName, () => valueOf(readJsonTree(text, fileName), text));
  }
}

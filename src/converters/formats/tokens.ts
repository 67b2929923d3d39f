/** A piece of a .NET custom format: a `symbol` that has a meaning, or plain `text`. */
export interface Token {
  symbol?: string;
  text: string;
}

/** Splits a custom format. Quoted and escaped text is never a symbol. An unclosed quote gives `undefined`. */
export const tokenize = (pattern: string, symbols: RegExp): Token[] | undefined => {
  const pieces = RegExp(
    `(?<symbol>${symbols.source})|'(?<single>[^']*)'|"(?<double>[^"]*)"|\\\\(?<escaped>.)|.`,
    'gsu',
  );
  const tokens: Token[] = [];
  for (const match of pattern.matchAll(pieces)) {
    const [text] = match;
    const {groups = {}} = match;
    if (["'", '"', '\\'].includes(text)) return;
    tokens.push({symbol: groups.symbol, text: groups.single ?? groups.double ?? groups.escaped ?? text});
  }
  return tokens;
};

/**
 * `tokenize` for dates and lengths of time. In these a backslash also works within quotes, and `%` marks one
 * letter as a symbol. `isLenient` takes any other character as text, as a date format does.
 */
export const tokenizeTime = (pattern: string, symbols: RegExp, isLenient = false): Token[] | undefined => {
  const quoted = String.raw`(?<quote>['"])(?<quoted>(?:\\.|(?!\k<quote>)[^\\])*)\k<quote>`;
  const pieces = RegExp(
    String.raw`${quoted}|\\(?<escaped>.)|%(?<single>[^%'"\\])|${symbols.source}|.`,
    'gsu',
  );
  const tokens: Token[] = [];
  for (const {0: piece, groups = {}} of pattern.matchAll(pieces)) {
    const literal = groups.quoted?.replace(/\\(.)/gsu, '$1') ?? groups.escaped;
    const text = groups.single ?? piece;
    if (literal !== undefined) tokens.push({text: literal});
    else if (symbols.test(text)) tokens.push({symbol: text, text});
    else if (isLenient && !`'"\\%`.includes(text)) tokens.push({text});
    else return;
  }
  return tokens;
};

export const escapeRegExp = (text: string): string => text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');

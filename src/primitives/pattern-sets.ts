/** The members of named sets of characters, as they stand between brackets: POSIX's classes and .NET's blocks. */
const NAMED_SETS = new Map(
  Object.entries({
    alnum: 'A-Za-z0-9',
    alpha: 'A-Za-z',
    ascii: '\\x00-\\x7f',
    blank: ' \\t',
    cntrl: '\\x00-\\x1f\\x7f',
    digit: '0-9',
    graph: '!-~',
    lower: 'a-z',
    print: ' -~',
    punct: '!-/:-@[-`{-~',
    space: ' \\t-\\r',
    upper: 'A-Z',
    word: '\\w',
    xdigit: '0-9A-Fa-f',
    basiclatin: '\\x00-\\x7f',
    'latin-1supplement': '\\x80-\\xff',
    cjkunifiedideographs: '\\u4e00-\\u9fff',
  }),
);

function isProperty(name: string): boolean {
  try {
    return !!new RegExp(`\\p{${name}}`, 'u');
  } catch {
    return false;
  }
}

/** The members of `[:name:]`. */
export function posixSet(name: string): string {
  const members = NAMED_SETS.get(name.toLowerCase());
  if (!members) throw new SyntaxError(`${name} is not a set of characters`);
  return members;
}

/** The members of `\p{name}`. Java and .NET put `Is` before a name; PCRE, Go and Rust name a script bare. */
export function propertySet(name: string): string {
  const bare = name.replace(/^I[sn](?=[A-Z])/, '');
  // Java's `Alpha` is POSIX's, where JavaScript's takes any script.
  if (NAMED_SETS.has(bare.toLowerCase())) return posixSet(bare);
  // `IsGreek` is a block in .NET and a script in Java. It keeps its `Is`, and so is refused and not guessed.
  return `\\p{${isProperty(bare) ? bare : `Script=${name}`}}`;
}

let casedCharacters: string[] | undefined;

/** An expression for one character, made to ignore case. JavaScript's own flag cannot be limited to a part of a pattern. */
export function ignoringCase(atom: string): string {
  casedCharacters ??= Array.from({length: 0x10000}, (_, code) => String.fromCharCode(code)).filter(
    (character) => character.toLowerCase() !== character.toUpperCase(),
  );
  const exact = new RegExp(atom, 'u');
  const loose = new RegExp(atom, 'iu');
  const onlyIn = (one: RegExp, other: RegExp) =>
    casedCharacters?.filter((character) => one.test(character) && !other.test(character)).join('');
  return `(?:(?![${onlyIn(exact, loose)}])${atom}|[${onlyIn(loose, exact)}])`;
}

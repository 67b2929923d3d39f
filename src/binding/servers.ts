import {own} from '../primitives/json.js';
import type {PostAs} from './names.js';
import {ASPNET_LIMITS, QS_LIMITS, type ServerLimit} from './server-limits.js';

/** A kind of name, and what a server does to it. */
export type NameRule = [pattern: RegExp, effect: string];

/** How the server that a post style is for reads a post. An editor loads this on demand. */
export interface Server {
  name: string;
  /** How many entries it takes by default, and the setting that changes that. */
  limit?: [entries: number, setting: string];
  /** What else it binds only with other settings than its defaults. */
  valueLimits?: ServerLimit[];
  /** How many levels a name may nest. */
  depth?: number;
  /** The keys that it misreads anywhere. */
  keys?: NameRule[];
  /** What it misreads at the start of a name: the element's `name`, or else a key of the model itself. */
  heads?: NameRule[];
  /** The further keys that it misreads in a model with no `name`. */
  rootKeys?: NameRule[];
  /** The further keys that it misreads in a multipart post. */
  multipartKeys?: NameRule[];
  ignoresCase?: boolean;
  /** It cannot read a list whose names start with an index. */
  needsListName?: boolean;
  /** It groups the entries of a list into rows by their order. */
  groupsRows?: boolean;
  /** Of two entries with one name it takes the last, so a checkbox's hidden twin comes first. */
  lastWins?: boolean;
  /** `1` and `0` are booleans. */
  readsDigits?: boolean;
  /**
   * The style is also for `bindForm` with a locale, which reads any name. So `toFormEntries` only warns, and
   * an editor refuses only the dictionary keys that a person can change.
   */
  onlyWarns?: boolean;
}

const ESCAPED: NameRule = [/[[\]]|%(5[BD]|25)/, 'has no way to read a bracket, or its escape, in a name'];
const EMPTY: NameRule = [/^$/, 'reads an empty name as a list'];
const LINE_BREAK: NameRule = [/[\r\n]/, 'gets a changed name, as browsers rewrite line breaks'];
const QUOTE: NameRule = [
  /["\\]/,
  'gets a changed name when a multipart post has a quote or a backslash in it',
];
const BRACKETED: NameRule = [
  /\.|^__Invariant$/,
  'misreads this name at the top of a post, so the editor needs a name',
];

const SERVERS: Record<PostAs, Server> = {
  dots: {name: 'many servers', limit: [1000, "the limit (ASP.NET's FormOptions.ValueCountLimit is 1,024)"]},
  aspnet: {
    name: 'ASP.NET',
    limit: [1024, 'FormOptions.ValueCountLimit'],
    valueLimits: ASPNET_LIMITS,
    keys: [ESCAPED, LINE_BREAK],
    multipartKeys: [QUOTE],
    ignoresCase: true,
    onlyWarns: true,
  },
  brackets: {
    name: 'PHP and qs',
    limit: [1000, "PHP's max_input_vars or qs's parameterLimit"],
    valueLimits: QS_LIMITS,
  },
  php: {
    name: 'PHP',
    limit: [1000, 'max_input_vars'],
    depth: 64,
    keys: [
      ESCAPED,
      EMPTY,
      LINE_BREAK,
      QUOTE,
      [/^[ \t\v\f]$/, 'reads a lone space as a list'],
      [/\0/, 'cuts a name at a NUL'],
    ],
    heads: [
      [
        /^[^[]*[. ]/,
        'renames a dot or a space at the top of a post, so the editor needs a name with neither',
      ],
    ],
    rootKeys: [BRACKETED],
    needsListName: true,
    lastWins: true,
    readsDigits: true,
  },
  rails: {
    name: 'Rails',
    groupsRows: true,
    limit: [4096, 'RACK_QUERY_PARSER_PARAMS_LIMIT'],
    keys: [ESCAPED, EMPTY, LINE_BREAK, QUOTE],
    heads: [
      [
        /^(controller|action)($|\[)/,
        'keeps this name for the route, so the editor needs a name other than it',
      ],
    ],
    rootKeys: [BRACKETED],
    needsListName: true,
    lastWins: true,
    readsDigits: true,
  },
  json: {name: 'any server'},
};

export const serverOf = (postAs?: PostAs | null): Server =>
  (own(SERVERS, postAs ?? '') as Server | undefined) ?? SERVERS.dots;

/** Tells the developer of a post that is too long, and whether it did. The limit may have been raised, so nothing is blocked. */
export function warnOfLimit(count: number, postAs?: PostAs | null): boolean {
  const {name, limit} = serverOf(postAs);
  if (!limit || count <= limit[0]) return false;
  const [posted, allowed] = [count, limit[0]].map((number) => number.toLocaleString('en'));
  console.warn(
    `editorfor: this post has ${posted} entries, and the default limit of ${name} is ${allowed}. ` +
      `A longer post is cut short or refused. Raise ${limit[1]}, or use post-as="json".`,
  );
  return true;
}

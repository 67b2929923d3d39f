import {parseExactly} from '../primitives/exact-json.js';
import {toPointer} from '../primitives/path.js';
import type {SchemaSource} from '../schema/documents/open-schema.js';
import type {Field} from '../schema/field.js';
import {readField} from '../schema/read-field.js';
import type {OutputOf} from '../schema/standard/standard.js';
import {createChecker, type Checker} from '../validation/checker/checker.js';
import {fieldAt} from '../validation/field-at.js';
import type {Issue} from '../validation/issue.js';
import {nestingIssueOf} from '../validation/nesting.js';
import {messageFor} from '../validation/messages/messages.js';
import {toNativeForm} from '../validation/native-values.js';
import type {LibraryResult} from '../validation/standard-schema.js';
import {languageOf} from '../validation/language.js';
import {openWithMetaSchemas} from '../validation/validate.js';
import {askLibrary, issuesOf} from '../validation/value-issues.js';
import {bindableOf} from './bindable.js';
import {Binder} from './binder.js';
import {ROOT_NAME} from './names.js';
import {checkJsonSize, LimitError, sortEntries, textEntries, type FormEntries} from './posted.js';
import {serverOf} from './servers.js';
import {checkPostAs, type FormEntriesOptions} from './to-form-entries.js';

export interface BindOptions extends FormEntriesOptions {
  /** The locale that amounts, numbers and enum labels were typed in, and the language of the messages. */
  locale?: string;
}

export interface BindResult<Output = unknown> {
  /** The model as it was posted. */
  value: unknown;
  issues: Issue[];
  /** What a Standard Schema makes of the value, with its transforms and defaults. Absent while there is an issue. */
  output?: Output;
}

function bindJson(field: Field, text: string | undefined, checker: Checker, language: string) {
  if (text) checkJsonSize(text);
  let value: unknown;
  try {
    value = text ? parseExactly(text) : undefined;
  } catch (error) {
    const cause = error instanceof SyntaxError ? 'the entry is not JSON' : 'the entry nests too deeply';
    const message = messageFor({path: [], keyword: 'parse', params: {cause}}, language);
    return {
      value,
      unread: [{path: [], keyword: 'parse', params: {reason: 'invalid', attempted: text}, message}],
    };
  }
  const limitIssue = nestingIssueOf(value);
  if (limitIssue) throw new LimitError(limitIssue.params.cause);
  return {value: bindableOf(field, value, checker), unread: []};
}

/** A post that has been read, and waits only for the result of a Standard Schema's own `validate`. */
interface Binding {
  libraryResult?: LibraryResult | Promise<LibraryResult>;
  finish: (libraryResult: Binding['libraryResult']) => BindResult;
}

function startBinding(schema: SchemaSource, entries: FormEntries, options: BindOptions): Binding {
  checkPostAs(options);
  const {postAs, prefix, locale} = options;
  const language = languageOf(locale);
  const node = openWithMetaSchemas(schema, options);
  const field = readField([node]);
  const checker = createChecker();
  try {
    const texts = textEntries(entries);
    const {value, unread} =
      postAs === 'json'
        ? bindJson(field, texts.find(([name]) => name === (prefix || ROOT_NAME))?.[1], checker, language)
        : new Binder(checker, language, locale && language, serverOf(postAs)).bind(
            field,
            sortEntries(texts, options, !['object', 'dictionary'].includes(field.kind)),
            'slot',
          );
    const unreadAt = new Set(unread.map(({path}) => toPointer(path)));
    const isSettable = ({path}: Issue) => {
      const inner = path.length ? fieldAt(field, value, path, checker) : undefined;
      return typeof path.at(-1) === 'number' || (!inner?.readOnly && inner?.scaffold !== false);
    };
    const native = toNativeForm(field, value, checker);
    return {
      libraryResult: askLibrary(schema, native, options.ref),
      finish(libraryResult) {
        const found = issuesOf({node, json: value, checker, language}, libraryResult);
        // What a post may not set cannot be missing from it.
        const issues = [
          ...unread,
          ...found.filter((issue) => !unreadAt.has(toPointer(issue.path)) && isSettable(issue)),
        ];
        const hasOutput = libraryResult && 'output' in libraryResult && !issues.length;
        return {value: native, issues, ...(hasOutput && {output: libraryResult.output})};
      },
    };
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    const issue = {path: [], keyword: 'limit', params: {cause: error.message}};
    return {
      finish: () => ({value: undefined, issues: [{...issue, message: messageFor(issue, language)}]}),
    };
  }
}

/**
 * Turns a form post into the typed model and its issues. Text that cannot be read is left out of the value,
 * and kept in its issue as `params.attempted`.
 */
export function bindForm<Schema extends SchemaSource>(
  schema: Schema,
  entries: FormEntries,
  options: BindOptions = {},
): BindResult<OutputOf<Schema>> {
  const {libraryResult, finish} = startBinding(schema, entries, options);
  return finish(libraryResult) as BindResult<OutputOf<Schema>>;
}

/** `bindForm`, which also waits for a Standard Schema's async rules and transforms. */
export async function bindFormAsync<Schema extends SchemaSource>(
  schema: Schema,
  entries: FormEntries,
  options: BindOptions = {},
): Promise<BindResult<OutputOf<Schema>>> {
  const {libraryResult, finish} = startBinding(schema, entries, options);
  return finish(await libraryResult) as BindResult<OutputOf<Schema>>;
}

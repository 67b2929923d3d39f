import {describe, misreadings, passedLimits} from '../../src/binding/misreadings.js';
import type {ServerLimit} from '../../src/binding/server-limits.js';
import {warnOfLimit} from '../../src/binding/servers.js';
import type {Rules} from '../../src/form/issues/form-validation.js';
import type {ValidatorIssue} from '../../src/form/issues/validator.js';
import type {FormStore} from '../../src/form/state/store.js';
import {messageFor} from '../../src/validation/messages/messages.js';
import {entriesIn, type Poster} from './posting.js';

/** Working out every entry is too slow for each keystroke, so they are counted when typing has paused this long. */
const COUNT_DELAY = 500;

interface Check {
  inputs: unknown[];
  issues: ValidatorIssue[];
  /** The causes and limits that the developer has been told of. */
  warnings: Set<string | ServerLimit>;
  isOverLimit?: boolean;
  timer?: ReturnType<typeof setTimeout>;
}

const checks = new WeakMap<Poster, Check>();

/** A submit clears the console as it navigates, so the developer also hears of the limit beforehand. */
function countSoon(editor: Poster, check: Check): void {
  clearTimeout(check.timer);
  check.timer = setTimeout(() => {
    if (!check.isOverLimit && editor.form)
      check.isOverLimit = warnOfLimit(entriesIn(editor).length, editor.postAs);
  }, COUNT_DELAY);
}

function warnOnce({warnings}: Check, subject: string | ServerLimit, warning: string): void {
  if (!warnings.has(subject)) console.warn(warning);
  warnings.add(subject);
}

/** What the editor's server would misread. The person gets an error there, and the developer a warning. */
function postIssues(editor: Poster, store: FormStore): ValidatorIssue[] {
  const {postAs, name, language} = editor;
  if (!postAs || postAs === 'json') return [];
  const check: Check = checks.get(editor) ?? {inputs: [], issues: [], warnings: new Set()};
  checks.set(editor, check);
  const isMultipart = editor.form?.enctype === 'multipart/form-data';
  const inputs = [store, store.root.value, postAs, name, language, isMultipart];
  if (inputs.every((input, index) => input === check.inputs[index])) return check.issues;

  check.inputs = inputs;
  countSoon(editor, check);
  const value = store.root.value ?? undefined;
  const options = {postAs, prefix: name, isMultipart};
  for (const [limit, warning] of passedLimits(store.field, value, options, store.checker))
    warnOnce(check, limit, warning);
  const found = misreadings(store.field, value, options, store.checker);
  return (check.issues = found.map(({path, cause, isKey}) => {
    warnOnce(check, cause, `editorfor: ${describe({path, cause})}`);
    const refusal = messageFor({path: [], keyword: isKey ? 'propertyNames' : 'post', params: {}}, language);
    return {path, keyword: 'post', params: {reason: cause}, message: `${refusal}: ${cause}`};
  }));
}

/** The rule that keeps an editor invalid while the server that its `post-as` is for would misread the post. */
export const postRule = (editor: Poster): Rules['post'] =>
  editor.postAs && {
    inputs: [editor.postAs, editor.form?.enctype],
    issues: (store) => postIssues(editor, store),
  };

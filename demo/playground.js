import {readJsonFile} from '../dist/cdn/editorfor.js';
import {element} from './element.js';
import {editor, exampleIn, onValue, refresh} from './example.js';
import {firstUsable, isEditOf, modelsIn, schemaRefOf, WHOLE, withoutUndescribed} from './models.js';
import {RULES} from './rules.js';
import {onSwitch, translate, translateWith, withTexts} from './translate.js';

const SAMPLES = {
  invoice: 'Invoice',
  employee: 'Employee',
  'sign-up': 'Sign up',
  gallery: 'Every template (OpenAPI)',
};
/** The choice, beside the samples, for a schema that was typed or opened. */
const OWN = 'own';
const STORAGE_KEY = 'editorfor-playground';
const MAX_BYTES = 20 * 2 ** 20;

const [sample, model, file, source, problem, postAs, valueText] = [
  'sample',
  'model',
  'file',
  'source',
  'problem',
  'post-as',
  'value',
].map((id) => document.getElementById(id));
const display = document.querySelector('model-display');

/** What the form is made from: its `text`, the chosen `model`, and the sample whose `rules` apply. */
let shown = {};
let picked = 'employee';
/** The person's own schema: `shown` as it last was for that, the `draft` in Source, and a file's `name`. */
let own;
/** Counts the attempts to open something, so that a slow one cannot replace a later one. */
let attempts = 0;
let typing;
let failure;

function showProblem() {
  const {name, cause} = failure ?? {};
  const what = name ? element('bdi', {}, name) : translate('The source');
  problem.replaceChildren(
    ...(failure ? translateWith('{0} cannot be used. {1}', what, element('bdi', {}, cause)) : []),
  );
  source.ariaInvalid = failure && !name ? 'true' : null;
}

/** Shows the choices, and keeps them and the person's schema for a reload of this tab. */
function remember() {
  sample.options = Object.entries({...SAMPLES, ...(own && {[OWN]: own.name ?? 'Your schema'})}).map(
    ([value, label]) => ({value, label}),
  );
  sample.value = shown.text || picked === OWN ? picked : null;
  model.value = shown.model;
  try {
    sessionStorage.setItem(STORAGE_KEY, JSON.stringify({picked, own}));
    window.onbeforeunload = null;
  } catch {
    // The browser allows no storage, or not that much. A reload asks first.
    if (own) window.onbeforeunload = (event) => event.preventDefault();
  }
}

function recall() {
  try {
    return JSON.parse(sessionStorage.getItem(STORAGE_KEY)) ?? {};
  } catch {
    return {};
  }
}

/** Reads a schema and chooses its model, with no effect on the page. Throws the cause if it gives no form. */
async function read(content, {name = 'Source', model, rules} = {}) {
  const {text, value: schema} = await readJsonFile(content, name);
  const models = modelsIn(schema);
  // In a document of models, a broken one does not keep a person from the others.
  const chosen = [model, WHOLE].find((name) => models.has(name));
  return {text, schema, models, model: await firstUsable(schema, chosen ? [chosen] : models.keys()), rules};
}

/** Shows what `read` gave. After an edit of the schema what was typed stays; anything else starts from its example. */
function show({text, schema, models, model: name, rules}, isEdit) {
  const keepsRecord = isEdit && editor.dirty;
  // On Back the browser restores what was typed into the first form.
  const isFirst = !shown.text;
  shown = {text, model: name, rules};
  model.options = [...models.keys()].map((value) => ({
    value,
    label: value === WHOLE ? 'The whole schema' : value,
  }));
  model.hidden = models.size < 2;
  const {validators, options} = RULES[rules] ?? {};
  for (const view of [editor, display]) Object.assign(view, {schema, schemaRef: schemaRefOf(name)});
  Object.assign(editor, {
    validators,
    options,
    postAs: postAs.value,
    defaultValue: exampleIn(models.get(name)),
  });
  if (!keepsRecord && !isFirst) editor.form.reset();
  // A property that an edit has taken out of the schema would stay in the value, unseen.
  const described = isEdit && editor.engine && withoutUndescribed(editor.value, editor.engine);
  if (described && keepsRecord) editor.engine.setValue(described);
  else if (described && typeof described === 'object') editor.defaultValue = described;
  refresh();
}

/** Reads something and takes it up. If that fails, the page says why, and all else stays as it is. */
async function attempt(name, reading, take) {
  clearTimeout(typing);
  const number = ++attempts;
  const {result, error} = await reading.then(
    (result) => ({result}),
    (error) => ({error}),
  );
  if (number !== attempts) return;
  if (result) take(result);
  failure = error && {name, cause: error.message};
  showProblem();
  if (error && name) problem.scrollIntoView({block: 'nearest'});
  remember();
}

const readSource = () =>
  attempt(undefined, read(source.value, shown), (next) => {
    const isEdit =
      !!editor.schema &&
      next.model === shown.model &&
      isEditOf(next.models.get(next.model), modelsIn(editor.schema).get(shown.model));
    show({...next, rules: isEdit ? shown.rules : undefined}, isEdit);
    own = {...own, shown, name: isEdit ? own.name : undefined};
  });

async function fetchSample(name) {
  const response = await fetch(`models/${name}.json`);
  if (!response.ok) throw new Error(translateWith('The server answered {0}.', response.status).join(''));
  return read(await response.text(), {rules: name});
}

const openSample = (name) =>
  attempt(`${name}.json`, fetchSample(name), (next) => {
    show(next);
    picked = name;
    source.value = next.text;
  });

/** Brings back the last form that the person's schema gave, and then its text, which may be unfinished. */
async function openOwn() {
  picked = OWN;
  source.value = own.draft;
  if (own.shown.text) await attempt(undefined, read(own.shown.text, own.shown), show);
  if (picked === OWN && own.draft !== own.shown.text) await readSource();
}

async function readFile(chosen) {
  if (/\.ya?ml$/i.test(chosen.name)) throw new Error(translate('YAML is not read. Convert it to JSON.'));
  if (chosen.size > MAX_BYTES) throw new Error(translate('It is larger than 20 MB.'));
  return read(await chosen.arrayBuffer(), {
    name: chosen.name,
    model: chosen.name === own?.name && own.shown.model,
  });
}

const openFile = (chosen) =>
  attempt(chosen.name, readFile(chosen), (next) => {
    show(next);
    picked = OWN;
    source.value = next.text;
    own = {shown, draft: next.text, name: chosen.name};
  });

sample.addEventListener('change', () => (sample.value === OWN ? openOwn() : openSample(sample.value)));
model.addEventListener('change', async () => {
  if (model.value === null) return;
  await attempt(model.value, read(shown.text, {...shown, model: model.value}), (next) => {
    show(next);
    if (picked === OWN) own = {...own, shown};
  });
  if (picked === OWN && own.draft !== shown.text) readSource();
});
postAs.addEventListener('change', () => {
  editor.postAs = postAs.value;
  refresh();
});
source.addEventListener('input', () => {
  // What is still being read is older than this text.
  attempts++;
  own = {name: picked === OWN ? own.name : undefined, shown, draft: source.value};
  picked = OWN;
  clearTimeout(typing);
  typing = setTimeout(readSource, 250);
});
addEventListener('pagehide', remember);
document.querySelector('#open').addEventListener('click', () => file.click());
file.addEventListener('change', () => {
  if (file.files[0]) openFile(file.files[0]);
  // The same file, chosen again, would be no change.
  file.value = '';
});
document.addEventListener('dragover', (event) => {
  if (event.dataTransfer.types.includes('Files')) event.preventDefault();
});
document.addEventListener('drop', (event) => {
  const [dropped] = event.dataTransfer.files;
  if (!dropped) return;
  event.preventDefault();
  openFile(dropped);
});
onValue((value) => {
  const digitsOf = JSON.rawJSON ?? String;
  valueText.textContent = JSON.stringify(
    value,
    (_, member) => (typeof member === 'bigint' ? digitsOf(`${member}`) : member),
    2,
  );
});
for (const select of [sample, model, postAs]) withTexts(select, {label: select.label});
onSwitch(showProblem);

({picked = picked, own} = recall());
await (picked === OWN ? openOwn() : openSample(picked));

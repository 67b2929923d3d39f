import {editor, exampleIn, onValue, refresh} from './example.js';

const SAMPLES = {
  invoice: 'Invoice',
  employee: 'Employee',
  'sign-up': 'Sign up',
  gallery: 'Every template (OpenAPI)',
};
const WHOLE = '#';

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
let schema;
let typing;

/** The models of an OpenAPI document, or a schema and its definitions, each by its `schema-ref`. */
function modelsIn(document) {
  const {openapi, swagger, components, definitions, $defs} = document;
  const named = Object.entries(components?.schemas ?? $defs ?? definitions ?? {});
  const isLibrary =
    openapi ||
    swagger ||
    Object.keys(document).every((key) => /^(\$schema|\$id|\$defs|definitions|title|description)$/.test(key));
  return new Map(isLibrary && named.length ? named : [[WHOLE, document], ...named]);
}

/** Starts the chosen model afresh, from its example. */
function restart() {
  editor.defaultValue = exampleIn(modelsIn(schema).get(model.value));
  editor.form.reset();
}

function showModel() {
  for (const view of [editor, display])
    Object.assign(view, {schema, schemaRef: model.value === WHOLE ? undefined : model.value});
  refresh();
}

/** Takes up the source text. While it cannot be read, the last good schema stays on show. */
function readSource({isNew} = {}) {
  clearTimeout(typing);
  try {
    const parsed = JSON.parse(source.value);
    if (typeof parsed !== 'object' || !parsed || Array.isArray(parsed))
      throw new Error('it must be an object.');
    schema = parsed;
  } catch (error) {
    problem.textContent = `This is not a schema in JSON: ${error.message}`;
    source.ariaInvalid = 'true';
    return;
  }
  problem.textContent = '';
  source.ariaInvalid = null;
  const refs = [...modelsIn(schema).keys()];
  const keepsModel = !isNew && refs.includes(model.value);
  model.options = refs.map((value) => ({value, label: value === WHOLE ? 'The whole schema' : value}));
  model.hidden = refs.length < 2;
  if (!keepsModel) model.value = refs[0];
  showModel();
  if (!keepsModel) restart();
}

function open(text) {
  source.value = text;
  readSource({isNew: true});
}

async function openSample() {
  const name = sample.value;
  file.value = '';
  const text = await (await fetch(`models/${name}.json`)).text();
  if (sample.value === name) open(text);
}

async function openFile(picked) {
  if (!picked) return;
  sample.value = null;
  open(await picked.text());
}

sample.options = Object.entries(SAMPLES).map(([value, label]) => ({value, label}));
sample.value = 'employee';
sample.addEventListener('change', openSample);
model.addEventListener('change', () => {
  if (model.value === null) return;
  showModel();
  restart();
});
postAs.addEventListener('change', () => {
  editor.postAs = postAs.value;
  refresh();
});
source.addEventListener('input', () => {
  clearTimeout(typing);
  typing = setTimeout(readSource, 250);
});
file.addEventListener('change', () => openFile(file.files[0]));
document.addEventListener('dragover', (event) => {
  if (event.dataTransfer.types.includes('Files')) event.preventDefault();
});
document.addEventListener('drop', (event) => {
  const [dropped] = event.dataTransfer.files;
  if (dropped) event.preventDefault();
  openFile(dropped);
});
onValue((value) => {
  valueText.textContent = JSON.stringify(
    value,
    (_, member) => (typeof member === 'bigint' ? `${member}` : member),
    2,
  );
});

await openSample();

import {expect, waitUntil} from '@open-wc/testing';
import {PYDANTIC_TYPES} from '../../support/library-types/pydantic.js';
import {modelWith, TYPES} from '../../support/library-types/types.js';
import {
  choose,
  controlIn,
  deep,
  deepAll,
  press,
  settle,
  textOf,
  typeAndLeave,
} from '../../support/browser.js';
import {editorFor} from '../../support/editor.js';

/** Each browser's picker takes other keys, so its text is set as the picker itself sets it. */
async function pick(field, text) {
  const box = controlIn(field);
  if (box.type === 'text') return typeAndLeave(field, text);
  box.value = text;
  box.dispatchEvent(new Event('input', {bubbles: true, composed: true}));
  await settle();
}

async function activate(control) {
  control.focus();
  await press('Space');
}

const ACTIONS = {
  type: (field, text) => typeAndLeave(deepAll(field, 'input,textarea').at(-1), text),
  keys: (_, ...keys) => press(...keys),
  choose,
  tick: (field) => activate(deep(field, 'input')),
  push: (field, name) =>
    activate(deepAll(field, 'button').findLast((button) => textOf(button).startsWith(name))),
  pick,
  pickInstant(field, instant) {
    const date = new Date(instant);
    return pick(field, new Date(+date - date.getTimezoneOffset() * 60_000).toISOString().slice(0, 16));
  },
};

const written = (value) => JSON.stringify(value, (_, item) => (typeof item === 'bigint' ? `${item}n` : item));

async function isValid(editor) {
  await editor.updateComplete;
  if (editor.matches(':state(pending)')) await waitUntil(() => !editor.matches(':state(pending)'));
  return editor.validity.valid;
}

describe('<model-editor> agrees with the library on', () => {
  for (const {name, schema, samples, accepts, steps, gives} of [...TYPES, ...PYDANTIC_TYPES])
    it(name, async () => {
      const {editor, at} = await editorFor(schema);
      expect(at('/it'), textOf(editor.shadowRoot)).not.to.equal(null);
      if (steps) {
        for (const [action, path, ...texts] of steps) await ACTIONS[action](at(`/it${path}`), ...texts);
        // A bigint in a failure would hang the runner.
        expect(written(editor.value)).to.equal(written(modelWith(gives)));
        expect(editor.value).to.deep.equal(modelWith(gives));
        expect([await accepts(editor.value), await isValid(editor)]).to.deep.equal([true, true]);
      }
      for (const model of samples.map(modelWith)) {
        editor.value = model;
        expect(await isValid(editor), written(model)).to.equal(await accepts(model));
      }
    });
});

import {expect, fixture} from '@open-wc/testing';
import {render} from 'lit';
import {typedInput} from '../../../components/internal/controls/typed-input.js';
import {textFieldOver} from '../../../components/currency-input/text-field.js';
import {leftDraft} from '../../../src/converters/draft.js';
import {openSchema} from '../../../src/schema/documents/open-schema.js';
import {readField} from '../../../src/schema/read-field.js';
import {converterFor, converterReady} from '../../../src/converters/converter-for.js';
import {controlIn, fill, leave, press, settle, shownText, type} from '../../support/browser.js';

/** The smallest owner of a text box. */
async function owner(schema, loaded) {
  const root = await fixture('<div></div>');
  const field = readField([openSchema(schema)]);
  await converterReady(field);
  const state = {root, value: loaded, draft: undefined, set};
  function set(changes) {
    Object.assign(state, changes);
    const entry = textFieldOver({
      read: () => ({...state, converter: converterFor(field, {language: 'en', locale: 'en-US', loaded})}),
      onTyped: (draft) => set({draft, value: draft.parsed.ok ? draft.parsed.value : null}),
      onLeft: () => set({draft: leftDraft(state.draft)}),
    });
    render(typedInput({id: 'box'}, entry), root);
  }
  set({});
  return state;
}

describe('a text box', () => {
  it('types after its first text when a script gives it focus', async () => {
    const box = await owner({type: 'string'}, 'Ada');
    controlIn(box.root).focus();
    await type('m');
    expect(box.value).to.equal('Adam');
  });

  it('types over its first text when Tab reaches it', async () => {
    const box = await owner({type: 'string'}, 'Ada');
    box.root.insertAdjacentElement('afterbegin', document.createElement('input')).focus();
    await press('Tab');
    await type('Eve');
    expect(box.value).to.equal('Eve');
  });

  it('shows a value that is set before anyone has typed', async () => {
    const box = await owner({type: 'string'}, 'Ada');
    box.set({value: ''});
    expect(shownText(box.root)).to.equal('');
  });

  it('shows a rounding format at rest, and the exact number for editing', async () => {
    const box = await owner({type: 'number', 'x-format': 'F2', 'x-format-in-edit': true}, 3.14159);
    expect(shownText(box.root)).to.equal('3.14');
    controlIn(box.root).focus();
    box.set({});
    expect(shownText(box.root)).to.equal('3.14159');
    await leave();
    expect([shownText(box.root), box.value]).to.deep.equal(['3.14', 3.14159]);
  });

  it('does not take the marks of an odd stored text for its own', async () => {
    const box = await owner({type: 'number'}, '1,5');
    controlIn(box.root).focus();
    await press('End');
    await type('5');
    expect(box.value).to.equal(1.55);
  });

  it('keeps the line breaks of a stored text', async () => {
    const box = await owner({type: 'string'}, 'one\ntwo');
    controlIn(box.root).focus();
    controlIn(box.root).setSelectionRange(7, 7);
    await type('!');
    expect(box.value).to.equal('one\ntwo!');
  });

  it('leaves a date-time that is only visited as it was', async () => {
    const box = await owner({type: 'string', format: 'date-time'}, '2024-03-01T10:00:05.1234567+02:00');
    controlIn(box.root).focus();
    await press('Shift');
    await leave();
    expect([controlIn(box.root).type, controlIn(box.root).validity.valid]).to.deep.equal([
      'datetime-local',
      true,
    ]);
    expect(box.value).to.equal('2024-03-01T10:00:05.1234567+02:00');
  });

  it('shows a date that no picker can as text, until it is put right and left', async () => {
    const box = await owner({type: 'string', format: 'date'}, 'last spring');
    expect(shownText(box.root)).to.equal('last spring');
    await fill(box.root, '2024-03-01');
    expect([controlIn(box.root).type, box.value]).to.deep.equal(['text', '2024-03-01']);
    await leave();
    expect([controlIn(box.root).type, shownText(box.root)]).to.deep.equal(['date', '2024-03-01']);
  });

  it('flags a picker that is half filled in, and clears it with its draft', async () => {
    const box = await owner({type: 'string', format: 'date'});
    controlIn(box.root).focus();
    await type('11');
    await leave();
    expect(box.draft.parsed).to.deep.equal({ok: false, reason: 'incomplete'});
    box.set({draft: undefined});
    await settle();
    expect(controlIn(box.root).validity.badInput).to.equal(false);
  });
});

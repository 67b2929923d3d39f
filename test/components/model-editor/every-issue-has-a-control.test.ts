import {expect, fixtureCleanup} from '@open-wc/testing';
import fc from 'fast-check';
import {validate} from '../../../src/core.js';
import {fromPointer} from '../../../src/primitives/path.js';
import {equal, own} from '../../../src/primitives/json.js';
import {choose, deepAll, fill, press, settle, textOf} from '../../support/browser.js';
import {conditionalSchemas, storedValues, typedValues} from '../../support/conditional-schemas.js';
import {expectControlForEachIssue} from '../../support/issue-controls.js';
import {editorFor} from '../../support/editor.js';

const SEED = 20_261_220;
const cases = (numRuns) => fc.sample(fc.tuple(conditionalSchemas, storedValues), {seed: SEED, numRuns});
const candidates = fc.sample(typedValues, {seed: SEED, numRuns: 150});

const valueAt = (value, pointer) => fromPointer(pointer).reduce(own, value);

async function activate(control) {
  control.focus();
  await press('Space');
}

/** Gives one field the value that it should have, as far as its own control allows. */
async function enter(control, current, wanted) {
  if (control.localName === 'select') {
    const label = (text) => text[0].toUpperCase() + text.slice(1);
    const option = [...control.options].find(
      (other) => !other.disabled && (wanted === undefined ? !other.index : textOf(other) === label(wanted)),
    );
    if (option) await choose(control, textOf(option));
  } else if (control.type === 'checkbox') {
    if (wanted !== undefined) await activate(control);
    if (wanted === false && current === undefined) await activate(control);
  } else if (control.matches('[data-code]')) {
    await fill(control, JSON.stringify(wanted) ?? '');
    control.blur();
    await settle();
  } else {
    await fill(control, `${wanted ?? ''}`);
  }
}

/** Works through the form towards a valid value, with only the controls that are on the page. */
async function steerTowards({editor, at, button, paths}, goal) {
  for (const pointer of paths().slice(1)) {
    if (editor.checkValidity()) return;
    const wrapper = at(pointer);
    const [current, wanted] = [editor.value, goal].map((value) => valueAt(value, pointer));
    if (!wrapper || equal(current, wanted)) continue;
    const name = fromPointer(pointer).at(-1);
    const remove = button(`Remove ${name}`) ?? button(`Remove ${name[0].toUpperCase()}${name.slice(1)}`);
    const control = wrapper.querySelector(':scope > :is(input,select,textarea), :scope > * > textarea');
    const chooser = wrapper.querySelector(':scope > * > [part~=chooser] > select');
    if ((wanted === undefined || current === null) && remove) await activate(remove);
    else if (control) await enter(control, current, wanted);
    else if (chooser) await enter(chooser, current?.type, wanted?.type);
  }
}

describe('a generated form with conditions, unions and dictionaries', () => {
  it('shows each issue that blocks a submit where it can be put right', async function () {
    this.timeout(120_000);
    let blocked = 0;
    for (const [schema, value] of cases(150)) {
      const {editor} = await editorFor(schema, value);
      blocked += Number(!editor.reportValidity());
      await settle();
      expect(editor.issues.length > 0).to.equal(validate(schema, value).length > 0);
      expectControlForEachIssue(editor, JSON.stringify([schema.allOf, value]));
      fixtureCleanup();
    }
    expect(blocked).to.be.above(100);
  });

  it('can be made valid through its own controls, wherever a valid value exists', async function () {
    this.timeout(120_000);
    let corrected = 0;
    for (const [schema, value] of cases(30)) {
      const goals = candidates.filter((candidate) => !validate(schema, candidate).length).slice(0, 4);
      const page = await editorFor(schema, value);
      const {editor} = page;
      for (const goal of goals.flatMap((one) => [one, one, one])) {
        if (editor.reportValidity()) break;
        await settle();
        await steerTowards(page, goal);
      }
      const story = JSON.stringify([schema.allOf, value, editor.value, editor.issues, goals[0]]);
      if (goals.length) expect(validate(schema, editor.value), story).to.deep.equal([]);
      corrected += Number(editor.value !== value && !deepAll(editor, '[part~=error]').length);
      fixtureCleanup();
    }
    expect(corrected).to.be.above(15);
  });
});

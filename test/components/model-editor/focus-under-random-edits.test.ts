import {expect, fixtureCleanup} from '@open-wc/testing';
import fc from 'fast-check';
import {fromPointer} from '../../../src/primitives/path.js';
import {equal} from '../../../src/primitives/json.js';
import {deepAll, focused, press} from '../../support/browser.js';
import {conditionalSchemas, typedValues} from '../../support/conditional-schemas.js';
import {editorFor} from '../../support/editor.js';

const KEYS = {
  select: ['ArrowDown', 'ArrowDown', 'ArrowUp'],
  checkbox: ['Space'],
  text: ['1', 'x', 'Backspace'],
};

const edits = fc.array(fc.tuple(fc.nat(), fc.array(fc.nat(), {minLength: 1, maxLength: 3})), {
  minLength: 6,
  maxLength: 6,
});

/** The properties whose presence or value a rule that mentions `driver` may decide. */
function dependantsOf(schema, driver) {
  const rules = schema.allOf
    .map((rule) => JSON.stringify(rule))
    .filter((rule) => rule.includes(`"${driver}"`));
  const isDriver = ['kind', 'flag'].includes(driver);
  return (name) =>
    isDriver && !['kind', 'flag'].includes(name) && rules.some((rule) => rule.includes(`"${name}"`));
}

const controlsOf = (editor) => deepAll(editor, '[part~=field] > :is(input,select)');
const pointerOf = (control) => control.closest('[data-path]').dataset.path;
const propertyOf = (control) => fromPointer(pointerOf(control))[0];
const optionsOf = (control) => [...(control.options ?? [])].map(({text}) => text);

describe('random edits with real keys', () => {
  it('leave focus and options with the control in use, and change only its field and dependants', async function () {
    this.timeout(120_000);
    const runs = fc.sample(fc.tuple(conditionalSchemas, fc.option(typedValues, {nil: undefined}), edits), {
      seed: 20_261_220,
      numRuns: 30,
    });
    let changes = 0;
    for (const [schema, value, steps] of runs) {
      const {editor} = await editorFor(schema, value);
      for (const [position, keys] of steps) {
        const controls = controlsOf(editor);
        const control = controls[position % controls.length];
        const name = propertyOf(control);
        const mayChange = (other) => other === name || dependantsOf(schema, name)(other);
        const choices = KEYS[control.localName === 'select' ? 'select' : control.type];
        const story = JSON.stringify([schema.allOf, value, editor.value, pointerOf(control)]);
        control.focus();
        for (const key of keys) {
          const before = editor.value;
          const options = optionsOf(control);
          const others = controlsOf(editor).filter((other) => !mayChange(propertyOf(other)));
          await press(choices[key % choices.length]);
          const after = editor.value;
          expect(focused() === control, `focus ${story}`).to.equal(true);
          if (name === 'kind') expect(optionsOf(control), story).to.deep.equal(options);
          const changed = Object.keys({...before, ...after}).filter(
            (other) => !equal(before[other], after[other]),
          );
          expect(
            changed.filter((other) => !mayChange(other)),
            story,
          ).to.deep.equal([]);
          const remaining = controlsOf(editor).filter((other) => others.includes(other));
          expect(remaining.map(pointerOf), story).to.deep.equal(others.map(pointerOf));
          changes += changed.length;
        }
      }
      fixtureCleanup();
    }
    expect(changes).to.be.above(150);
  });
});

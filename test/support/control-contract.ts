import {expect, fixture} from '@open-wc/testing';
import {executeServerCommand, sendKeys} from '@web/test-runner-commands';
import {
  click,
  controlIn,
  deep,
  focused,
  formWith,
  leave,
  posted,
  press,
  recordEvents,
  savedStateOf,
  settle,
  shownError,
  textOf,
} from './browser.js';

const isChromium = navigator.userAgent.includes('Chrome');

/** Gives an input method's text so far, or with `isFinal` the text that the person confirms. */
async function compose(text, isFinal = false) {
  await executeServerCommand('input-method', {text, isFinal});
  await settle();
}

/**
 * What a box that is loaded and not yet visited does for a test tool, a script and an input method.
 *
 * - `setUp()`: gives `{box, value}`, where `value()` reads what the box stands for.
 * - `text`, `value`: what to enter, and the value for it. `empty`: the value of an emptied box.
 * - `composed`: the text that an input method shows on its way to `text`.
 */
export function textEntryContract({setUp, text, value, empty, composed = ['に', 'にほ']}) {
  // Playwright selects the text before it gives focus, and then inserts the new text whole or presses Delete.
  const selected = async () => {
    const field = await setUp();
    field.box.select();
    field.box.focus();
    return field;
  };

  it('replaces its text for a test tool’s fill', async () => {
    const field = await selected();
    await (isChromium ? compose(text, true) : sendKeys({type: text}));
    await leave();
    expect(field.value()).to.deep.equal(value);
  });

  it('is emptied by a test tool’s clear', async () => {
    const field = await selected();
    await press('Delete');
    await leave();
    expect([field.box.value, field.value()]).to.deep.equal(['', empty]);
  });

  it('replaces its text for keys after select() and focus()', async () => {
    const field = await selected();
    await sendKeys({type: text});
    await settle();
    expect([field.box.value, field.value()]).to.deep.equal([text, value]);
  });

  it('keeps a selection that a script made before focus', async () => {
    const {box} = await setUp();
    // An email box has no selection for a script to set.
    const range = box.type === 'email' ? [null, null] : [0, 1];
    if (box.type !== 'email') box.setSelectionRange(...range);
    box.focus();
    await settle();
    expect([box.selectionStart, box.selectionEnd, box.defaultValue]).to.deep.equal([...range, '']);
  });

  // Only Chromium lets a test drive an input method.
  (isChromium ? it : it.skip)('lets an input method compose over its text in one run', async () => {
    const field = await selected();
    const events = recordEvents(field.box, ['compositionstart', 'compositionend']);
    for (const step of composed) await compose(step);
    expect(field.box.value).to.have.length(composed.at(-1).length);
    await compose(text, true);
    expect(events).to.deep.equal(['compositionstart', 'compositionend']);
    expect([focused() === field.box, field.box.value, field.value()]).to.deep.equal([true, text, value]);
  });
}

/**
 * What every control does, as a native one would.
 *
 * - `tag`, `schema`: the element, and a schema for it.
 * - `attributes`: more markup, if it needs any.
 * - `initial`: `{attribute, value, entries}` for a default; `entries` are posted with `name="n"`.
 * - `edited`: `{value, entries}` after `edit(element)`, which uses real key presses and starts from `initial`.
 * - `empty`: the value when there is none. `typesText`: whether Enter submits from it.
 * - `entered`: `{text, value, empty}` for `textEntryContract`, if its first control is a text box.
 * - `labelled`: false for a control whose inner controls have labels of their own.
 */
export function controlContract({
  tag,
  schema,
  attributes = '',
  initial,
  edited,
  edit,
  empty = null,
  typesText = false,
  entered = undefined,
  labelled = true,
}) {
  const markup = (more = '', value = `value='${initial.attribute}'`) =>
    `<${tag} name="n" schema='${JSON.stringify(schema)}' ${value} ${attributes} ${more}></${tag}>`;
  const setUp = async (html = markup()) => {
    const form = await formWith(html);
    return {form, element: form.querySelector(tag)};
  };
  const create = async (properties) => {
    const form = await formWith('');
    form.innerHTML = `<${tag} name="n" ${attributes}></${tag}>`;
    const element = form.firstElementChild;
    for (const [name, value] of Object.entries(properties)) {
      element[name] = value;
      await element.updateComplete;
    }
    return {form, element};
  };
  const nameOf = (element) => {
    const inner = deep(element, '[aria-labelledby]') ?? controlIn(element);
    const id = inner.getAttribute('aria-labelledby');
    const label = id ? inner.getRootNode().getElementById(id) : inner.labels[0];
    const slot = label.querySelector('slot');
    return textOf(slot?.assignedElements()[0] ?? label);
  };

  describe(`<${tag}> as a form control`, () => {
    it('starts from its value attribute, and posts it', async () => {
      const {form, element} = await setUp();
      expect(element.value).to.deep.equal(initial.value);
      expect(posted(form)).to.deep.equal(initial.entries);
      expect(element.form).to.equal(form);
    });

    it('posts a set value at once, with no event and no change to the attribute', async () => {
      const {form, element} = await setUp();
      const events = recordEvents(form);
      element.value = edited.value;
      expect(posted(form)).to.deep.equal(edited.entries);
      await settle();
      expect(events).to.deep.equal([]);
      expect(element.getAttribute('value')).to.equal(initial.attribute);
    });

    it('sends input before change, with the value and the post up to date', async () => {
      const {form, element} = await setUp();
      const seen = [];
      for (const type of ['input', 'change'])
        form.addEventListener(type, (event) =>
          seen.push({
            type,
            target: event.target,
            composed: event.composed,
            trusted: event.isTrusted,
            value: element.value,
            entries: posted(form),
          }),
        );
      await edit(element);
      await leave();
      expect(seen.filter(({type}) => type === 'change')).to.have.length(1);
      expect(seen.every(({target, trusted}) => target === element && !trusted)).to.equal(true);
      expect(
        seen.slice(-2).map(({type, composed, value, entries}) => ({type, composed, value, entries})),
      ).to.deep.equal([
        {type: 'input', composed: true, ...edited},
        {type: 'change', composed: false, ...edited},
      ]);
    });

    it('resets its value, post, validity and shown error', async () => {
      const {form, element} = await setUp();
      await edit(element);
      element.setCustomValidity('No');
      form.requestSubmit();
      await settle();
      element.setCustomValidity('');
      form.reset();
      await settle();
      expect(element.value).to.deep.equal(initial.value);
      expect(shownError(element)).to.equal(null);
      form.requestSubmit();
      expect(form.submissions).to.deep.equal([initial.entries]);
    });

    it('shows no error after a click on a reset button takes focus from it', async () => {
      const {form, element} = await setUp(`${markup('required', '')}<button type="reset">Reset</button>`);
      element.focus();
      await click(form.lastElementChild);
      await settle();
      expect(shownError(element)).to.equal(null);
    });

    it('is invalid when required and empty, and says so only on submit, until a reset', async () => {
      const {form, element} = await setUp(markup('required', ''));
      expect(element.validity.valueMissing).to.equal(true);
      expect(element.checkValidity()).to.equal(false);
      await settle();
      expect(shownError(element)).to.equal(null);
      form.requestSubmit();
      await settle();
      expect(form.submissions).to.deep.equal([]);
      expect(shownError(element)).to.be.a('string').and.not.equal('');
      expect(element.matches(':state(user-invalid)')).to.equal(true);
      const inner = deep(element, '[aria-invalid=true]');
      const described = inner.getAttribute('aria-describedby').split(' ');
      expect(described.map((id) => textOf(inner.getRootNode().getElementById(id)))).to.contain(
        shownError(element),
      );
      await leave();
      form.reset();
      await settle();
      expect(shownError(element)).to.equal(null);
    });

    it('blocks a submit with a custom message, until that is cleared', async () => {
      const {form, element} = await setUp();
      element.setCustomValidity('Taken');
      expect([element.validity.customError, element.validationMessage]).to.deep.equal([true, 'Taken']);
      expect(element.reportValidity()).to.equal(false);
      await settle();
      expect(shownError(element)).to.equal('Taken');
      element.setCustomValidity('');
      expect(form.checkValidity()).to.equal(true);
    });

    /** `bubbles()` lists the controls that the browser was left to report since it was last called. */
    const setUpInvalid = async (before = '') => {
      const {form, element} = await setUp(
        `${before}${markup()}<input name="later" required><button>Save</button>`,
      );
      element.setCustomValidity('Taken');
      const events = [];
      form.addEventListener('invalid', (event) => events.push(event), true);
      const bubbles = () =>
        events.splice(0).flatMap(({defaultPrevented, target}) => (defaultPrevented ? [] : [target.name]));
      return {form, element, bubbles, save: form.lastElementChild};
    };

    it('takes focus with its own message and no bubble over it, on Save and on reportValidity()', async () => {
      const {element, bubbles, save} = await setUpInvalid();
      const seen = () => [shownError(element), element.contains(document.activeElement), bubbles()];
      await click(save);
      expect(seen()).to.deep.equal(['Taken', true, []]);
      save.focus();
      element.reportValidity();
      expect(seen()).to.deep.equal(['Taken', true, []]);
    });

    it('leaves focus and the bubble to an invalid native control before it', async () => {
      const {form, bubbles, save} = await setUpInvalid('<input name="first" required>');
      await click(save);
      expect([focused() === form.firstElementChild, bubbles()[0]]).to.deep.equal([true, 'first']);
    });

    for (const type of ['click', 'submit']) {
      it(`takes no focus when a ${type} listener calls the form’s checkValidity()`, async () => {
        const {form, element, bubbles, save} = await setUpInvalid();
        form.noValidate = true;
        form.addEventListener(type, () => form.checkValidity());
        await click(save);
        expect([element.contains(document.activeElement), bubbles()]).to.deep.equal([false, ['n', 'later']]);
      });
    }

    it('is neither posted nor validated in a disabled fieldset, and comes back with it', async () => {
      const {form, element} = await setUp(`<fieldset disabled>${markup()}</fieldset>`);
      element.setCustomValidity('No');
      expect(posted(form)).to.deep.equal([]);
      expect(form.checkValidity()).to.equal(true);
      expect(controlIn(element).matches(':disabled')).to.equal(true);
      expect(element.disabled).to.equal(false);
      form.firstElementChild.disabled = false;
      await settle();
      expect(posted(form)).to.deep.equal(initial.entries);
      expect(controlIn(element).matches(':disabled')).to.equal(false);
    });

    it('takes its name and disabled state from properties at once', async () => {
      const {form, element} = await setUp();
      element.name = 'm';
      expect(posted(form).map(([name]) => name)).to.deep.equal(
        initial.entries.map(([name]) => name.replace(/^n/, 'm')),
      );
      element.disabled = true;
      expect(posted(form)).to.deep.equal([]);
    });

    it('joins a form by its id, and has booleans that a framework can tell are booleans', async () => {
      const {element} = await setUp();
      const other = Object.assign(await formWith(''), {id: 'other'});
      element.form = 'other';
      expect(posted(other)).to.deep.equal(initial.entries);
      const fresh = document.createElement(tag);
      for (const [name, {type}] of fresh.constructor.elementProperties)
        if (type === Boolean) expect([name, fresh[name]]).to.deep.equal([name, false]);
    });

    it('cannot be edited while readonly, and is still posted', async () => {
      const {form, element} = await setUp(markup('readonly'));
      await edit(element);
      expect(element.value).to.deep.equal(initial.value);
      expect(posted(form)).to.deep.equal(initial.entries);
    });

    it('is focused by its label for, and by focus()', async () => {
      const {form, element} = await setUp(`<label for="it">Outer</label>${markup('id="it"')}`);
      expect([...element.labels]).to.deep.equal([form.firstElementChild]);
      await click(form.firstElementChild);
      expect(focused()).to.not.equal(element);
      expect(element.contains(document.activeElement)).to.equal(true);
      await leave();
      element.focus();
      expect(element.contains(document.activeElement)).to.equal(true);
      if (labelled) expect(nameOf(element)).to.equal('Outer');
    });

    if (labelled) {
      it('is named by its label attribute or slot, as text', async () => {
        const {element} = await setUp(markup('label="<b>Plain</b>" hint="Help"'));
        expect(nameOf(element)).to.equal('<b>Plain</b>');
        expect(textOf(deep(element, '[part~=hint]'))).to.equal('Help');
        element.innerHTML = '<b slot="label">Rich</b>';
        await settle();
        expect(nameOf(element)).to.equal('Rich');
      });
    }

    it('keeps a value that is set before its schema', async () => {
      const {form, element} = await create({value: edited.value, schema});
      expect(element.value).to.deep.equal(edited.value);
      expect(posted(form)).to.deep.equal(edited.entries);
    });

    it('keeps properties that are set before the element is defined', async () => {
      const form = await formWith('');
      const template = document.createElement('template');
      template.innerHTML = `<${tag} ${attributes}></${tag}>`;
      const element = Object.assign(template.content.firstElementChild, {
        value: edited.value,
        schema,
        name: 'n',
      });
      form.append(element);
      await element.updateComplete;
      expect(posted(form)).to.deep.equal(edited.entries);
    });

    it('is empty for undefined', async () => {
      const {element} = await setUp();
      element.value = undefined;
      await settle();
      expect(element.value).to.deep.equal(empty);
    });

    it('moves nothing when the parent writes back the value and an equal schema', async () => {
      const {element} = await setUp();
      element.addEventListener('input', () => {
        element.value = structuredClone(element.value) ?? '';
        element.schema = structuredClone(schema);
      });
      await edit(element);
      const inner = focused();
      const state = () => [focused(), inner.value, inner.selectionStart];
      const before = state();
      element.value = structuredClone(element.value);
      await settle();
      expect(state()).to.have.ordered.members(before);
      expect(element.value).to.deep.equal(edited.value);
    });

    it('keeps its state when moved, and leaves nothing in the form it left', async () => {
      const {form, element} = await setUp();
      await edit(element);
      const other = await formWith('');
      other.append(element);
      await settle();
      expect(posted(form)).to.deep.equal([]);
      expect(posted(other)).to.deep.equal(edited.entries);
    });

    it('restores its state after back and forward navigation', async () => {
      const {element} = await setUp();
      const state = await savedStateOf(() => edit(element));
      const later = await setUp();
      later.element.formStateRestoreCallback(state, 'restore');
      expect(posted(later.form)).to.deep.equal(edited.entries);
    });

    it('does not restore an edit onto another value than it was made on', async () => {
      const {element} = await setUp();
      const state = await savedStateOf(() => edit(element));
      const later = await setUp(`<${tag} name="n" ${attributes}></${tag}>`);
      const entries = posted(later.form);
      later.element.formStateRestoreCallback(state, 'restore');
      expect(posted(later.form)).to.deep.equal(entries);
    });

    it('reads its schema from a child script', async () => {
      const {element} = await setUp(
        `<${tag} value='${initial.attribute}' ${attributes}><script type="application/json">${JSON.stringify({...schema, description: 'From a script'})}</script></${tag}>`,
      );
      expect(textOf(deep(element, '[part~=hint]'))).to.equal('From a script');
    });

    for (const [fault, given, cause] of [
      ['bad JSON', `schema='{"type":'`, 'not valid JSON'],
      ['a missing $ref', `schema='{"$ref":"#/$defs/Gone"}'`, '#/$defs/Gone'],
      ['an unknown schema-ref', `schema='{"$defs":{"Here":{}}}' schema-ref="Gone"`, '"Gone". It has: Here'],
      ['a src that fails', 'src="/no-such-schema.json"', '404'],
    ]) {
      it(`reports ${fault} once, and shows the cause`, async () => {
        const holder = await fixture('<div></div>');
        const errors = [];
        holder.addEventListener('schema-error', ({detail}) => errors.push(detail));
        holder.innerHTML = `<${tag} ${given}></${tag}>`;
        await settle();
        expect(errors).to.have.length(1);
        expect(errors[0].message).to.contain(cause);
        expect(textOf(deep(holder, '[part~=schema-error]'))).to.contain(cause);
      });
    }

    it('never shows the schema of a src that changed mid-load', async () => {
      const {fetch} = window;
      const answers = new Map();
      window.fetch = (url) =>
        new Promise((resolve) => {
          const description = url.split('/').at(-1);
          answers.set(description, () => resolve(Response.json({...schema, description})));
        });
      const requested = async (name) => {
        while (!answers.has(name)) await new Promise((resolve) => setTimeout(resolve, 5));
      };
      try {
        const holder = await fixture('<div></div>');
        holder.innerHTML = `<${tag} src="/first" ${attributes}></${tag}>`;
        await requested('first');
        holder.firstElementChild.src = '/second';
        await requested('second');
        answers.get('second')();
        // The stale answer never comes, and is not waited for.
        await settle();
        answers.get('first')();
        await new Promise((resolve) => setTimeout(resolve, 30));
        expect(textOf(deep(holder, '[part~=hint]'))).to.equal('second');
      } finally {
        window.fetch = fetch;
      }
    });

    if (entered) {
      textEntryContract({
        ...entered,
        async setUp() {
          const {element} = await setUp();
          return {box: controlIn(element), value: () => element.value};
        },
      });
    }

    if (!typesText) return;

    it('submits on Enter through the default button, after its change event', async () => {
      const {form, element} = await setUp(`${markup()}<button>Save</button>`);
      const events = recordEvents(form, ['change', 'submit']);
      // A radio button or checkbox sends a click of its own when a key switches it.
      form.lastElementChild.addEventListener('click', () => events.push('click'));
      await edit(element);
      await press('Enter');
      expect(form.submissions).to.deep.equal([edited.entries]);
      expect(events).to.deep.equal(['change', 'click', 'submit']);
    });

    it('does not submit on Enter with a disabled default button, a cancelled key or an open composition', async () => {
      const {form, element} = await setUp(`${markup()}<button disabled>Save</button>`);
      await edit(element);
      await press('Enter');
      form.lastElementChild.disabled = false;
      focused().dispatchEvent(
        new KeyboardEvent('keydown', {key: 'Enter', isComposing: true, bubbles: true, composed: true}),
      );
      form.addEventListener('keydown', (event) => event.preventDefault());
      await press('Enter');
      expect(form.submissions).to.deep.equal([]);
    });
  });
}

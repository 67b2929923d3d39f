import {aTimeout, expect, fixture, oneEvent} from '@open-wc/testing';
import {sendKeys} from '@web/test-runner-commands';
import {
  click,
  controlIn,
  deep,
  fill,
  focused,
  formWith,
  posted,
  press,
  settle,
  shownError,
  textOf,
} from '../../support/browser.js';
import {objectOf, STRING} from '../../support/editor.js';

const SCHEMA = objectOf({user: STRING});
const BUTTONS = '<button name="do" value="save">Save</button><button name="do" value="send">Send</button>';

/** A form whose editors each wait for `answer`. `sent` has each submit's button and entries. */
async function pendingForm({attributes = '', after = `<input name="own">${BUTTONS}`, editors = 1} = {}) {
  const markup = `<model-editor ${attributes} schema='${JSON.stringify(SCHEMA)}'></model-editor>`;
  const form = await formWith(markup.repeat(editors) + after);
  const sent = [];
  form.addEventListener('submit', ({submitter}) => sent.push([submitter?.value, posted(form)[0]]));
  const answers = [];
  for (const [index, editor] of form.querySelectorAll('model-editor').entries())
    editor.validators = [() => new Promise((resolve) => (answers[index] = resolve))];
  const editor = form.firstElementChild;
  await fill(editor, 'ada');
  const answer = async (result?, index = 0) => {
    answers[index](result);
    await aTimeout(20);
    await settle();
  };
  return {form, editor, sent, answer, send: form.lastElementChild};
}

const ADA = ['user', 'ada'];

describe('a submit while a validator is pending', () => {
  const WAYS = {
    'a button': [({send}) => click(send), 'send'],
    'two buttons in turn': [({send}) => click(send.previousElementSibling).then(() => click(send)), 'send'],
    Enter: [() => press('Enter'), 'save'],
    'a script’s click on a button': [({send}) => send.click(), 'send'],
  };
  for (const attributes of ['', 'light-dom']) {
    for (const [way, [submit, button]] of Object.entries(WAYS)) {
      it(`by ${way} is sent once when the answer is good ${attributes}`, async () => {
        const page = await pendingForm({attributes});
        await submit(page);
        expect(page.sent).to.deep.equal([]);
        await page.answer();
        expect(page.sent).to.deep.equal([[button, ADA]]);
        expect(Object.hasOwn(page.form, 'requestSubmit')).to.equal(false);
      });
    }
  }

  it('by requestSubmit() is refused, as any invalid form is, and passes once the page has waited', async () => {
    const {form, editor, sent, answer, send} = await pendingForm();
    form.requestSubmit(send);
    expect([sent, Object.hasOwn(form, 'requestSubmit')]).to.deep.equal([[], false]);
    void editor.engine.validate().then(() => form.requestSubmit(send));
    await answer();
    expect(sent).to.deep.equal([['send', ADA]]);
  });

  it('by Enter is sent from a form with no button', async () => {
    for (const attributes of ['', 'light-dom']) {
      const {sent, answer} = await pendingForm({attributes, after: ''});
      await press('Enter');
      await answer();
      expect(sent).to.deep.equal([[undefined, ADA]]);
    }
  });

  it('waits for every editor', async () => {
    const {sent, answer, send} = await pendingForm({editors: 2});
    await click(send);
    await answer();
    expect(sent).to.deep.equal([]);
    await answer(undefined, 1);
    expect(sent).to.deep.equal([['send', ADA]]);
  });

  it('fails with the error in focus when the answer is bad, and is not sent when that is put right', async () => {
    const {editor, sent, answer, send} = await pendingForm();
    await click(send);
    await answer({path: '/user', message: 'Taken'});
    expect([shownError(editor), focused() === controlIn(editor)]).to.deep.equal(['Taken', true]);
    await fill(editor, 'bo');
    await answer();
    expect(sent).to.deep.equal([]);
  });

  const CHANGES_OF_MIND = {
    'an edit': ({editor}) => fill(editor, 'bo'),
    'an edit of another control': ({form}) => fill(form.elements.own, 'x'),
    'a reset': ({form}) => form.reset(),
    'another value': ({editor}) => (editor.value = {user: 'bo'}),
    'the editor’s removal': ({editor}) => editor.remove(),
    'the editor is disabled': ({editor}) => (editor.disabled = true),
    'the button is disabled': ({send}) => (send.disabled = true),
    'the form is hidden': ({form}) => (form.style.display = 'none'),
    'the button’s removal': ({send}) => send.remove(),
  };
  for (const [change, act] of Object.entries(CHANGES_OF_MIND)) {
    it(`is not sent after ${change}`, async () => {
      const page = await pendingForm();
      await click(page.send);
      await act(page);
      await page.answer();
      expect([page.sent, page.form.checkValidity()]).to.deep.equal([[], true]);
    });
  }

  it('is not sent after its dialog has been closed, though that is open again', async () => {
    const {form, sent, answer, send} = await pendingForm();
    const dialog = await fixture('<dialog></dialog>');
    dialog.append(form);
    dialog.showModal();
    await click(send);
    dialog.close();
    await oneEvent(dialog, 'close');
    dialog.showModal();
    await answer();
    expect(sent).to.deep.equal([]);
  });

  it('says that it is checking, as no error, and leaves focus where it is', async () => {
    const {editor, answer} = await pendingForm();
    await press('Enter');
    const notice = () =>
      ['[part~=pending]', '[role=status]'].map((selector) => textOf(deep(editor, selector)));
    expect([notice(), deep(editor, '[part~=summary]'), focused() === controlIn(editor)]).to.deep.equal([
      ['Checking…', 'Checking…'],
      null,
      true,
    ]);
    expect(editor.matches(':state(user-invalid)')).to.equal(false);
    await answer();
    expect(notice()).to.deep.equal([null, '']);
  });

  it('is sent by the next try after a validator’s request has failed', async () => {
    const {editor, sent, answer, send} = await pendingForm();
    await click(send);
    await answer(Promise.reject(new TypeError('Failed to fetch')));
    expect([sent, textOf(deep(editor, '[part~=summary] li'))]).to.deep.equal([
      [],
      'This could not be checked. Try again.',
    ]);
    await click(send);
    await answer();
    expect(sent).to.deep.equal([['send', ADA]]);
  });

  it('is not what checkValidity() or reportValidity() asks for', async () => {
    const {form, editor, sent, answer, send} = await pendingForm();
    send.addEventListener('click', (event) => (event.preventDefault(), form.reportValidity()));
    expect([form.checkValidity(), form.reportValidity(), editor.reportValidity()]).to.deep.equal([
      false,
      false,
      false,
    ]);
    await click(send);
    await answer();
    expect(sent).to.deep.equal([]);
  });
});

describe('a submit while a schema loads', () => {
  for (const [tag, schema, value, entry] of [
    ['model-editor', SCHEMA, '{"user":"ada"}', ['n.user', 'ada']],
    ['enum-select', {enum: ['a', 'b']}, 'b', ['n', 'b']],
  ]) {
    it(`is sent when <${tag}> has it`, async () => {
      const form = await formWith('<button>Save</button>');
      const {fetch} = window;
      const {promise, resolve} = Promise.withResolvers();
      window.fetch = () => promise;
      try {
        form.insertAdjacentHTML(
          'afterbegin',
          `<${tag} name="n" src="/slow-${tag}" value='${value}'></${tag}>`,
        );
        form.lastElementChild.focus();
        await sendKeys({press: 'Enter'});
        expect(form.submissions).to.deep.equal([]);
        resolve(Response.json(schema));
        await settle();
        await aTimeout(20);
      } finally {
        window.fetch = fetch;
      }
      expect(form.submissions).to.deep.equal([[entry]]);
    });
  }
});

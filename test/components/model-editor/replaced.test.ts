import {aTimeout, expect, waitUntil} from '@open-wc/testing';
import {fill, posted, settle} from '../../support/browser.js';
import {editorFor, objectOf, STRING} from '../../support/editor.js';

describe('<model-editor> with a file in its value', () => {
  it('takes another file, keeps it through an edit, and posts it', async () => {
    const [first, second] = [new File(['a'], 'a.txt'), new File(['b'], 'b.txt')];
    const {editor, form, at} = await editorFor(objectOf({name: STRING, doc: {}}), {doc: first});
    editor.value = {doc: second};
    await settle();
    await fill(at('/name'), 'Ada');
    expect(editor.value.doc).to.equal(second);
    expect(posted(form).map(([name, value]) => [name, value.name ?? value])).to.deep.equal([
      ['doc', 'b.txt'],
      ['name', 'Ada'],
    ]);
  });
});

describe('<model-editor> with a replaced async validator', () => {
  const answering = (message) => async () => await message;
  const messages = (editor) => editor.issues.map(({message}) => message);
  const named = (validators) => editorFor(objectOf({name: STRING}), {name: 'Ada'}, {validators});

  it('asks each new closure of the same source', async () => {
    const {editor} = await named([answering('One')]);
    for (const message of ['Two', 'Three', 'Four', 'Five']) {
      editor.validators = [answering(message)];
      await settle();
      expect(messages(editor)).to.deep.equal([message]);
    }
  });

  it('does not wait for the answer of the one that it replaces', async () => {
    const {editor} = await named([answering(new Promise(() => {}))]);
    editor.validators = [answering('Taken')];
    await settle();
    expect([messages(editor), editor.matches(':state(pending)')]).to.deep.equal([['Taken'], false]);
  });

  for (const [name, answer, most] of [
    ['the same answer', () => 'Taken', 4],
    ['another answer each time', (calls) => `Taken ${calls}`, 9],
  ])
    it(`comes to rest when an inline one renders its page again and gives ${name}`, async () => {
      const {editor} = await named([]);
      let calls = 0;
      const render = (isFree = false) => {
        editor.validators = [
          async () => {
            calls++;
            setTimeout(render, 0, isFree);
            await aTimeout(5);
            setTimeout(render, 0, isFree);
            return isFree ? undefined : answer(calls);
          },
        ];
      };
      render();
      let seen;
      do {
        seen = calls;
        await aTimeout(250);
      } while (seen !== calls);
      // A busy machine may leave a pause that lets one more through.
      expect(calls).to.be.within(1, most + 1);
      expect(messages(editor)[0]).to.contain('Taken');

      render(true);
      await waitUntil(() => editor.validity.valid);
    });
});

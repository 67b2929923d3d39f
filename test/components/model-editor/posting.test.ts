import {expect, fixture, oneEvent, waitUntil} from '@open-wc/testing';
import '../../../components/index.js';
import {
  click,
  controlIn,
  deep,
  fill,
  formWith,
  posted,
  settle,
  shownError,
  shownText,
  textOf,
  typeAndLeave,
} from '../../support/browser.js';

const fieldAt = (root, pointer) => deep(root, `[data-path="${pointer}"]`);

describe('posting to a real server', () => {
  async function orderPage(postAs, query = '') {
    const page = await fixture(`
      <div>
        <form method="post" action="/orders?postAs=${postAs}${query}" target="response" lang="de">
          <model-editor name="order" src="/orders/schema" post-as="${postAs}"
            value='{"lines":[{"product":"Tee"}]}'></model-editor>
          <button>Speichern</button>
        </form>
        <iframe name="response" title="Response"></iframe>
      </div>`);
    const [editor, frame] = [page.querySelector('model-editor'), page.querySelector('iframe')];
    await waitUntil(() => fieldAt(editor, '/lines/0/price'), 'the schema loads', {timeout: 10000});
    const submit = async () => {
      const loaded = oneEvent(frame, 'load');
      await click(page.querySelector('form > button'));
      await loaded;
      return JSON.parse(frame.contentDocument.querySelector('pre').textContent);
    };
    return {editor, submit};
  }

  it("binds a German amount exactly, and shows the server's rejection of another field on that field", async () => {
    const {editor, submit} = await orderPage('aspnet', '&locale=de-DE');
    await typeAndLeave(fieldAt(editor, '/customer'), 'Niemand');
    await typeAndLeave(fieldAt(editor, '/lines/0/price'), '1.234,56 €');

    const response = await submit();
    expect(response.value).to.deep.equal({customer: 'Niemand', lines: [{product: 'Tee', price: 1234.56}]});

    editor.serverErrors = response;
    await settle();
    expect(shownError(fieldAt(editor, '/customer'))).to.equal('Diesen Kunden gibt es nicht');
    expect(shownError(fieldAt(editor, '/lines/0/price'))).to.equal(null);

    await typeAndLeave(fieldAt(editor, '/customer'), 'Anna');
    expect(shownError(fieldAt(editor, '/customer'))).to.equal(null);
    expect((await submit()).errors).to.deep.equal({});
  });

  for (const [postAs, entries] of Object.entries({
    dots: ['order.lines[0].product=Tee', 'order.lines[0].price=12.5'],
    aspnet: ['order.lines[0].product=Tee', 'order.lines[0].price=12.5', '__Invariant=order.lines[0].price'],
    brackets: ['order[lines][0][product]=Tee', 'order[lines][0][price]=12.5'],
    json: ['order={"lines":[{"product":"Tee","price":12.5}]}'],
  })) {
    it(`posts as ${postAs}`, async () => {
      const {editor, submit} = await orderPage(postAs);
      await typeAndLeave(fieldAt(editor, '/lines/0/price'), '12,50');
      const response = await submit();
      expect(response.entries.map((entry) => entry.join('='))).to.deep.equal(entries);
      expect(response.value).to.deep.equal({lines: [{product: 'Tee', price: 12.5}]});
    });
  }
});

const schema = {
  properties: {
    name: {type: 'string'},
    secret: {type: 'string', 'x-scaffold': false},
    items: {type: 'array', items: {type: 'object', properties: {unitPrice: {type: 'number'}}}},
  },
};

async function editorForm() {
  const value = {name: 'Ann', secret: 'x', items: [{unitPrice: 1}, {unitPrice: 2}]};
  const form = await formWith(
    `<model-editor schema='${JSON.stringify(schema)}' value='${JSON.stringify(value)}'></model-editor><button>Save</button>`,
  );
  return {form, editor: form.querySelector('model-editor')};
}

it('posts under a new name and style at once, and never what is not scaffolded', async () => {
  const {form, editor} = await editorForm();
  expect(posted(form)).to.deep.equal([
    ['name', 'Ann'],
    ['items[0].unitPrice', '1'],
    ['items[1].unitPrice', '2'],
  ]);
  editor.setAttribute('name', 'cart');
  editor.setAttribute('post-as', 'json');
  await settle();
  expect(posted(form)).to.deep.equal([['cart', '{"name":"Ann","items":[{"unitPrice":1},{"unitPrice":2}]}']]);
});

describe('serverErrors', () => {
  for (const [source, response] of Object.entries({
    'ASP.NET': {title: 'Invalid', errors: {'$.Items[1].UnitPrice': ['Too dear']}},
    FastAPI: {detail: [{loc: ['body', 'items', 1, 'unit_price'], msg: 'Too dear'}]},
    issues: [{path: ['items', 1, 'unitPrice'], keyword: 'maximum', params: {}, message: 'Too dear'}],
  })) {
    it(`shows a message from ${source} on its field until that field is edited`, async () => {
      const {editor} = await editorForm();
      editor.serverErrors = response;
      await settle();
      const price = () => fieldAt(editor, '/items/1/unitPrice');
      expect(shownError(price())).to.equal('Too dear');
      expect(controlIn(price()).getAttribute('aria-invalid')).to.equal('true');
      expect(shownError(fieldAt(editor, '/items/0/unitPrice'))).to.equal(null);

      await typeAndLeave(fieldAt(editor, '/name'), 'Bea');
      expect(shownError(price())).to.equal('Too dear');
      await fill(price(), '3');
      expect([shownText(price()), shownError(price())]).to.deep.equal(['3', null]);
    });
  }

  it('shows an unmatched message in the summary, as text, and lets the form be sent again', async () => {
    const {form, editor} = await editorForm();
    editor.serverErrors = {errors: {command: ['<b>Sold out</b>']}};
    await settle();
    expect(textOf(deep(editor, '[part~=summary]'))).to.contain('<b>Sold out</b>');
    await click(form.querySelector('button'));
    expect(form.submissions).to.have.length(1);
  });

  it('takes the messages away when set to null', async () => {
    const {editor} = await editorForm();
    editor.serverErrors = {errors: {Name: ['Taken']}};
    await settle();
    expect(shownError(fieldAt(editor, '/name'))).to.equal('Taken');
    editor.serverErrors = null;
    await settle();
    expect(shownError(editor)).to.equal(null);
  });
});

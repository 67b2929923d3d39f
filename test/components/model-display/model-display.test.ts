import {expect} from '@open-wc/testing';
import DOMPurify from 'dompurify';
import {html} from 'lit';
import {registerMessages, registerTemplate, setSanitizer} from '../../../components/index.js';
import {deep, deepAll, settle, textOf} from '../../support/browser.js';
import {displayFor, objectOf, STRING} from '../../support/editor.js';

const shown = async (schema, value, options?) =>
  deep((await displayFor(objectOf({a: schema}), {a: value}, options)).at('/a'), 'dd');

describe('<model-display>', () => {
  for (const [schema, value, text] of [
    [{enum: ['OnHold']}, 'OnHold', 'On Hold'],
    [{enum: [1, 2], 'x-enumNames': ['Read', 'Write'], 'x-enumFlags': true}, 3, 'Read and Write'],
    [{type: 'boolean'}, true, 'Yes'],
    [{type: 'boolean'}, false, 'No'],
    [{type: ['boolean', 'null']}, null, 'Not set'],
    [{type: 'string', 'x-currency': 'EUR'}, '1234.5', '€1,234.50'],
    [{type: 'number', format: 'percent'}, 0.125, '12.5%'],
    [{type: 'number', 'x-format': '{0:N1}'}, 1234.56, '1,234.6'],
    [{type: 'string', format: 'date', 'x-format': 'dd MMM yyyy'}, '2024-03-01', '01 Mar 2024'],
    [{type: 'string', 'x-null-text': 'Unknown'}, undefined, 'Unknown'],
    [{type: 'string', default: 'x'}, undefined, '–Not set'],
    [{type: 'string', format: 'password'}, 'hunter2', '••••••••'],
    [{type: 'string', writeOnly: true}, 'key', '••••••••'],
    [{type: 'array', items: {type: 'string', format: 'uri'}, writeOnly: true}, ['https://key'], '••••••••'],
    [{type: 'string', format: 'html'}, '<b>x</b>', '<b>x</b>'],
    [{type: 'string', format: 'color'}, '#f00', '#f00'],
    [{type: 'array', items: {enum: ['InUse', 'Free']}}, ['InUse', 'Free'], 'In UseFree'],
    [{type: 'integer'}, {odd: 1}, '{ "odd": 1 }'],
  ]) {
    it(`shows ${JSON.stringify(value)} of ${JSON.stringify(schema)} as ${text}`, async () => {
      expect(textOf(await shown(schema, value))).to.equal(text);
    });
  }

  for (const [format, value, href] of [
    ['email', 'a@b.ch', 'mailto:a@b.ch'],
    ['email', 'a@b.ch?bcc=c', 'mailto:a@b.ch%3Fbcc=c'],
    ['uri', 'https://example.com/a', 'https://example.com/a'],
    ['tel', '+41 (0)31 555-01', 'tel:+413155501'],
    ['uri', 'javascript:alert(1)', undefined],
    ['uri', ' javascript://https://', undefined],
    ['uri', 'data:text/html,x', undefined],
  ]) {
    it(`links ${value} to ${href ?? 'nothing'}`, async () => {
      const description = await shown({type: 'string', format}, value);
      expect([deep(description, 'a')?.getAttribute('href'), textOf(description)]).to.deep.equal([
        href,
        value.trim(),
      ]);
    });
  }

  it('is a description list with no control, of objects, lists, dictionaries and the branch that holds', async () => {
    const schema = objectOf({
      id: {type: 'integer', 'x-hidden': true},
      pet: {oneOf: [objectOf({lives: {type: 'integer'}}), objectOf({breed: STRING})]},
      prices: {type: 'object', additionalProperties: {type: 'number'}},
      lines: {
        type: 'array',
        'x-template': 'table',
        items: objectOf({name: STRING, count: {type: 'integer'}}),
      },
    });
    const {editor, at} = await displayFor(schema, {
      id: 7,
      pet: {breed: 'Pug'},
      prices: {small_size: 1},
      lines: [{name: 'Tea', count: 2}],
    });
    expect(deepAll(editor, 'dl > div:not([hidden]) > dt').map(textOf)).to.deep.equal([
      'Pet',
      'Breed',
      'Prices',
      'small_size',
      'Lines',
    ]);
    expect([
      deepAll(editor, 'th,td').map(textOf),
      deepAll(editor, 'input,select'),
      textOf(at('/id')).includes('7'),
    ]).to.deep.equal([['Name', 'Count', 'Tea', '2'], [], false]);
  });

  it('follows the language and a new value', async () => {
    registerMessages('de', {'Status.OnHold': 'Pausiert', status: 'Zustand'});
    const {editor, at} = await displayFor(
      objectOf({status: {enum: ['Open', 'OnHold'], 'x-type-name': 'Status'}, paid: {type: 'boolean'}}),
      {status: 'Open'},
    );
    editor.lang = 'de';
    editor.value = {status: 'OnHold', paid: true};
    await editor.updateComplete;
    expect([...deepAll(at('/status'), 'dt,dd').map(textOf), textOf(deep(at('/paid'), 'dd'))]).to.deep.equal([
      'Zustand',
      'Pausiert',
      'Ja',
    ]);
  });

  it('takes display templates, its own and registered', async () => {
    const unregister = registerTemplate('boolean', {display: ({value}) => (value ? '✓' : '✗')});
    expect(textOf(await shown({type: 'boolean'}, true))).to.equal('✓');
    expect(
      textOf(await shown({type: 'boolean'}, true, {templates: {boolean: ({base}) => html`[${base()}]`}})),
    ).to.equal('[✓]');
    unregister();
  });

  it('shows HTML as markup only through the app’s sanitizer', async () => {
    const description = await shown(
      {type: 'string', format: 'html'},
      '<b>Bold</b><img src="data:," onerror="window.ran=1"><script>window.ran=1</script>',
    );
    expect(deep(description, 'b')).to.equal(null);
    setSanitizer((markup) => DOMPurify.sanitize(markup, {RETURN_DOM_FRAGMENT: true}));
    await settle();
    expect([textOf(deep(description, 'b')), deep(description, 'script,[onerror]'), window.ran]).to.deep.equal(
      ['Bold', null, undefined],
    );
    setSanitizer(undefined);
  });
});

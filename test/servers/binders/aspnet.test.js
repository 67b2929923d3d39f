import assert from 'node:assert/strict';
import {after, before, describe, it} from 'node:test';
import {bindForm} from '../../../src/binding/bind-form.js';
import {toFormEntries} from '../../../src/binding/to-form-entries.js';
import {postedAsTyped} from '../../../src/binding/unreadable-text.js';
import {NEEDS_DOTNET, run} from '../toolchains.js';
import {assertBound, isRefusedByMinimalApi} from './aspnet-differences.js';
import {PROJECT, startAspNet} from './aspnet.js';
import {openEditor, openPage} from './browser.js';
import {
  DATE,
  DECIMAL,
  dictionaryOf,
  INTEGER,
  listOf,
  LONG,
  MODELS,
  objectOf,
  ORDER,
  orNull,
  STRING,
} from './models.js';
import {ENCODINGS, explaining, post} from './post.js';

const CULTURES = ['de-DE', 'en-US'];
const nested = (levels, wrap, leaf) => (levels ? wrap({A: nested(levels - 1, wrap, leaf)}) : leaf);
const SCHEMAS = {
  Deep31: nested(31, objectOf, STRING),
  Deep32: nested(32, objectOf, STRING),
  Typed: objectOf({Price: orNull(DECIMAL), Count: orNull(INTEGER), Due: orNull(DATE)}),
  Order: ORDER,
  Counts: objectOf({Rows: listOf(objectOf({Count: INTEGER})), Grid: listOf(listOf(INTEGER))}),
  Choices: objectOf({
    Rights: {type: 'integer', enum: [1, 2], 'x-enumNames': ['Read', 'Write'], 'x-enumFlags': true},
    Rate: DECIMAL,
  }),
  Prices: dictionaryOf(DECIMAL),
  ...Object.fromEntries(MODELS.map(({name, schema}) => [name, schema])),
};

let app;
const send = (path, entries, encoding, culture = 'de-DE') =>
  post(`${app.origin}/${path}`, entries, encoding, {'accept-language': culture});
const sendValue = (binder, name, value, encoding) =>
  send(`${binder}/${name}`, toFormEntries(SCHEMAS[name], value, {postAs: 'aspnet'}), encoding);

async function bound(binder, name, value) {
  const {Value, Errors} = await sendValue(binder, name, value);
  assert.deepEqual(Errors, []);
  return Value;
}

async function postGenerated(binder, warnings) {
  const isMinimal = binder === 'minimal';
  const counts = {posts: 0, warned: 0};
  for (const {name, schema, values} of MODELS) {
    for (const [index, value] of values.entries()) {
      // A minimal API takes no name, and MVC needs one for a dictionary.
      const prefix = !isMinimal && (index % 2 || schema.additionalProperties) ? 'order' : '';
      warnings.resetCalls();
      const entries = toFormEntries(schema, value, {postAs: 'aspnet', prefix});
      counts.warned += warnings.callCount();
      if (warnings.callCount()) continue;
      // A minimal API refuses an empty body.
      if (isMinimal && !entries.length) entries.push(['token', '']);
      // A multipart post changes a quote in a name.
      const encodings = entries.some(([name]) => name.includes('"')) ? ['urlencoded'] : ENCODINGS;
      for (const encoding of encodings) {
        for (const culture of CULTURES) {
          const response = await send(`${binder}/${name}`, entries, encoding, culture);
          explaining({name, encoding, entries, response}, () => {
            if (isMinimal && response.status === 400)
              return assert.ok(isRefusedByMinimalApi(schema, response.text));
            // MVC takes the keys "" and "Key" together for half of a pair.
            const hasPair = ['[]', '[Key]'].every((key) => entries.some(([name]) => name.endsWith(key)));
            const errors = response.Errors.filter(
              (error) => !hasPair || !error.endsWith('A value is required.'),
            );
            assert.deepEqual([errors, response.Culture], [[], culture]);
            assertBound(schema, value, response.Value, isMinimal);
          });
          counts.posts++;
        }
      }
    }
  }
  return counts;
}

describe('ASP.NET Core', NEEDS_DOTNET, () => {
  before(async () => (app = await startAspNet(SCHEMAS)));
  after(() => app?.stop());

  for (const binder of ['mvc', 'pages', 'minimal']) {
    describe(binder, () => {
      it('binds generated values in English and German, or differs as the manual says', async (test) => {
        const {posts, warned} = await postGenerated(binder, test.mock.method(console, 'warn', () => {}).mock);
        test.diagnostic(`${posts} posts; ${warned} values got a warning`);
        assert.ok(posts > 20 * warned, 'most values are posted');
      });

      it('binds the rows after an empty one', async () => {
        const {Lines} = await bound(binder, 'Order', {Lines: [{Name: 'a'}, {}, {Name: 'c'}]});
        assert.deepEqual(
          Lines.map(({Name}) => Name),
          ['a', binder === 'minimal' ? '' : null, 'c'],
        );
      });

      it('binds a null list, object and dictionary as null', async () => {
        const {Tags, Address, Prices} = await bound(binder, 'Order', {
          Tags: null,
          Address: null,
          Prices: null,
          Gift: true,
        });
        assert.deepEqual([Tags, Address, Prices], [null, null, null]);
      });

      it('binds what a person enters in Chromium, on a German server', async (test) => {
        const value = {Gift: true, Due: '2024-03-01', Lines: [{Name: 'a'}, {}, {Name: 'c'}], Tags: null};
        const {fill, submit, warnings} = await openEditor(
          test,
          {
            action: `${app.origin}/${binder}/Order?culture=de-DE`,
            lang: 'de',
            enctype: binder === 'pages' ? 'multipart/form-data' : '',
          },
          {name: binder === 'minimal' ? '' : 'order', 'post-as': 'aspnet', schema: ORDER, value},
        );
        await fill('/Lines/2/Price', '1.234,56');
        const {Value, Errors, Culture} = await submit();
        assert.deepEqual([Errors, Culture, warnings], [[], 'de-DE', []]);
        assert.deepEqual(
          Value.Lines.map(({Price}) => Price),
          ['0', '0', '1234.56'],
        );
        assert.deepEqual([Value.Gift, Value.Due, Value.Tags], [true, '2024-03-01', null]);
      });

      it('takes 1,024 entries, and refuses more', async () => {
        const sendTags = (count, encoding) =>
          send(`${binder}/Order`, Array(count).fill(['Tags', 'a']), encoding);
        for (const encoding of ENCODINGS) {
          assert.equal((await sendTags(1024, encoding)).Value.Tags.length, 1024);
          const {status, Errors} = await sendTags(1025, encoding);
          assert.ok(status === 400 || /limit 1024 exceeded/.test(Errors), `${status} ${Errors}`);
        }
      });
    });
  }

  it('binds null rows, rows that cannot be blank and empty inner lists in MVC, where a minimal API stops', async () => {
    const counts = {Rows: [{Count: 1}, {}, {Count: 3}], Grid: [[1], [], [3]]};
    assert.deepEqual(await bound('mvc', 'Counts', counts), {
      Rows: [{Count: '1'}, {Count: '0'}, {Count: '3'}],
      Grid: [['1'], [], ['3']],
    });
    assert.deepEqual(await bound('minimal', 'Counts', counts), {Rows: [{Count: '1'}], Grid: [['1']]});
    const names = async (binder) =>
      (await bound(binder, 'Order', {Lines: [{Name: 'a'}, null, {Name: 'c'}]})).Lines.map(
        (row) => row && row.Name,
      );
    assert.deepEqual([await names('mvc'), await names('minimal')], [['a', null, 'c'], ['a']]);
  });

  it('fails in MVC at just the depth that gets a warning', async (test) => {
    const {mock} = test.mock.method(console, 'warn', () => {});
    const outcomeAt = async (levels) => {
      const {status = 200} = await sendValue('mvc', `Deep${levels}`, nested(levels, Object, 'x'));
      return [status, mock.callCount()];
    };
    assert.deepEqual(
      [await outcomeAt(31), await outcomeAt(32)],
      [
        [200, 0],
        [500, 1],
      ],
    );
  });

  it('refuses the text that a field could not read, of which it would bind some as it was typed', async () => {
    const isRefused = async (binder, name, text) => {
      const {status, Errors} = await send(`${binder}/Typed`, [
        [name, text],
        ['__Invariant', name],
      ]);
      return status === 400 || Errors.length > 0;
    };
    for (const [name, kind, texts] of [
      ['Price', 'number', ['12.5o', '1,2345', '1,2,3', '1.2.3', '1.234,5', '1 23', '$5', '(5)', '5-', '1e5']],
      ['Count', 'integer', ['1.5', '1,5', '1.000', '1,000', '7x']],
      ['Due', 'date', ['', '05.04.25', '04/13/2025', '31.02.2025', '5.4', 'soon']],
    ])
      for (const text of texts)
        for (const binder of ['mvc', 'minimal'])
          assert.ok(await isRefused(binder, name, postedAsTyped(text, kind)), `${binder} ${text}`);
    assert.equal(await isRefused('mvc', 'Price', '1,2345'), false);
    assert.equal(await isRefused('mvc', 'Due', '05.04.25'), false);
  });

  it('binds nothing under a name in a minimal API', async () => {
    assert.equal((await send('minimal/Order', [['order.Customer', 'Ada']])).Value, null);
  });

  it('takes __Invariant for a key of a dictionary with no name in MVC', async () => {
    assert.match((await sendValue('mvc', 'Prices', {eu: 1.5})).Errors[0], /^__Invariant: /);
  });

  it('refuses no flags in MVC when no member is 0', async () => {
    assert.equal((await bound('minimal', 'Choices', {Rights: 0})).Rights, 0);
    assert.deepEqual((await sendValue('mvc', 'Choices', {Rights: 0})).Errors, [
      "Rights: The value '0' is invalid.",
    ]);
  });

  it('reads a decimal that is chosen from a list invariantly', async () => {
    const entries = toFormEntries(objectOf({Rate: {enum: [1.5, 2]}}), {Rate: 1.5}, {postAs: 'aspnet'});
    assert.equal((await send('mvc/Choices', entries)).Value.Rate, '1.5');
  });

  it('merges and renames the keys that an editor refuses', async (test) => {
    test.mock.method(console, 'warn', () => {});
    const {Value} = await sendValue('mvc', 'Order', {Prices: {eu: 1, EU: 2, 'a]': 3, '5"': 4}}, 'multipart');
    assert.deepEqual(Value.Prices, {eu: '1', 'a%5D': '3', '5%22': '4'});
  });

  it('needs [FromForm] in an [ApiController], and binds no subtype', async () => {
    const dog = Object.entries({Name: 'Rex', $type: 'Dog', Barks: 'true'});
    assert.equal((await send('api/Inferred', dog)).status, 415);
    assert.deepEqual((await send('api/Form', dog)).Value, {Name: 'Rex', Tags: null});
  });

  it('takes more entries when [RequestFormLimits] allows them', async () => {
    assert.equal((await send('api/Form', Array(2000).fill(['Tags', 'a']))).Value.Tags.length, 2000);
  });

  describe('a JSON post', () => {
    const STORED = {
      Note: 'first',
      Id: '9223372036854775807',
      Count: '1',
      Rate: '3.3333333333333333333333333333',
      Balance: '12.5',
      History: [
        '79228162514264337593543950335',
        '-79228162514264337593543950335',
        '0.0000000000000000000000000001',
        '1000000000000000000000',
        '9007199254740993.01',
      ],
    };
    const long = {...LONG, type: ['integer', 'string']};
    const ACCOUNT = objectOf({
      note: STRING,
      id: LONG,
      count: long,
      rate: DECIMAL,
      balance: DECIMAL,
      history: listOf(DECIMAL),
    });
    const open = (test, schema = ACCOUNT) =>
      openPage(test, `${app.origin}/json?culture=de-DE&schema=${encodeURIComponent(JSON.stringify(schema))}`);

    it('keeps every digit of the numbers that nobody touched', async (test) => {
      const {fill, submit} = await open(test);
      await fill('/note', 'second');
      assert.deepEqual((await submit()).Value, {...STORED, Note: 'second'});
    });

    it('keeps every digit that is typed, for System.Text.Json and for bindForm', async (test) => {
      const {page, fill, submit} = await open(test);
      await fill('/id', '-9223372036854775808');
      await fill('/count', '9007199254740993');
      await fill('/rate', '0,1234567890123456789012345678');
      await fill('/balance', '1.234.567.890.123.456.789,01');
      const entries = await page.$eval('form', (form) => [...new FormData(form)]);
      const {value, issues} = bindForm(ACCOUNT, entries, {postAs: 'json', prefix: 'account'});
      const typed = [
        '-9223372036854775808',
        '9007199254740993',
        '0.1234567890123456789012345678',
        '1234567890123456789.01',
      ];
      assert.deepEqual([issues, [value.id, value.count, value.rate, value.balance].map(String)], [[], typed]);
      const [Id, Count, Rate, Balance] = typed;
      assert.deepEqual((await submit()).Value, {...STORED, Id, Count, Rate, Balance});
    });

    it('refuses typed digits that a double would lose where the schema allows no string, until an overlay does', async (test) => {
      const balance = {type: 'number', format: 'decimal'};
      const {page, fill, submit} = await open(test, objectOf({...ACCOUNT.properties, balance}));
      const issues = () =>
        page.$eval('model-editor', (editor) => editor.issues.map(({params}) => params.reason));
      await fill('/balance', '0,1234567890123456789');
      assert.deepEqual(await issues(), ['inexact']);
      await page.$eval('model-editor', (editor) => {
        editor.overlay = {'/balance': {type: ['number', 'string']}};
        return editor.updateComplete;
      });
      await fill('/balance', '0,1234567890123456789');
      assert.deepEqual(await issues(), []);
      assert.equal((await submit()).Value.Balance, '0.1234567890123456789');
    });

    it("keeps every digit through fetch, when the response's text is the default value and the entry is the body", async (test) => {
      const {page} = await open(test);
      const response = await page.$eval('model-editor', async (editor) => {
        editor.defaultValue = (await (await fetch('/account')).text()).replace('first', 'second');
        await editor.updateComplete;
        const body = new FormData(editor.form).get('account');
        const headers = {'content-type': 'application/json'};
        return (await fetch('/account', {method: 'PUT', headers, body})).json();
      });
      assert.deepEqual(response.Value, {...STORED, Note: 'second'});
    });

    it('comes back from the server through bindForm and toFormEntries with every digit', async () => {
      const text = await (await fetch(`${app.origin}/account`)).text();
      const {value, issues} = bindForm(ACCOUNT, [['model', text]], {postAs: 'json'});
      assert.deepEqual([value.id, value.rate, issues], [9223372036854775807n, STORED.Rate, []]);
      const [[, body]] = toFormEntries(ACCOUNT, value, {postAs: 'json'});
      const headers = {'content-type': 'application/json'};
      const response = await fetch(`${app.origin}/account`, {method: 'PUT', headers, body});
      assert.deepEqual((await response.json()).Value, STORED);
    });
  });

  it("passes `dotnet format` in the test's own app", () => {
    assert.equal(run('dotnet', ['format', PROJECT, '--verify-no-changes', '--no-restore']), '');
  });
});

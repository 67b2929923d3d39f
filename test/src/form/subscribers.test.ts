import assert from 'node:assert/strict';
import {describe, it} from 'node:test';
import {createForm} from '../../../src/core-node.js';

const STRING = {type: 'string'};
const objectOf = (properties, more = {}) => ({type: 'object', properties, ...more});
const PAIR = objectOf({a: STRING, b: STRING});

describe("a form's listener", () => {
  it('may edit the form, and the others hear of that', () => {
    const form = createForm(PAIR, {value: {}});
    let heard;
    form.subscribe(() => (heard = form.value));
    form.subscribe(() => {
      form.field('/b').setValue(form.value.a.toUpperCase());
      form.setServerErrors(null);
    });
    form.field('/a').setText('q');
    assert.deepEqual(heard, {a: 'q', b: 'Q'});
  });

  it('is stopped with a clear error when it never stops editing', () => {
    const form = createForm(PAIR, {value: {b: ''}});
    form.subscribe(() => form.field('/b').setValue(`${form.value.b}x`));
    assert.throws(() => form.field('/a').setText('q'), /A listener changes the form each time/);
    assert.equal(form.value.a, 'q');
  });

  it('hears of an edit though an earlier one throws', () => {
    const form = createForm(PAIR, {value: {}});
    let calls = 0;
    form.subscribe(() => assert.fail('Broken'));
    form.subscribe(() => calls++);
    for (const text of ['q', 'qu']) assert.throws(() => form.field('/a').setText(text), /Broken/);
    assert.equal(calls, 2);
  });
});

describe('reading a field', () => {
  it('has no say in what an emptied field becomes', () => {
    const name = {type: ['string', 'null'], default: ''};
    const schema = {
      type: 'array',
      items: objectOf({host: objectOf({url: STRING, name}, {required: ['name']})}),
    };
    const values = [false, true].map((isRead) => {
      const form = createForm(schema, {value: []});
      form.field('').add();
      if (isRead) form.field('/0/host/name');
      form.field('/0/host/url').setText('7');
      for (const text of ['x', '']) form.field('/0/host/name').setText(text);
      return form.value[0].host;
    });
    assert.deepEqual(values, [
      {name: null, url: '7'},
      {name: null, url: '7'},
    ]);
  });

  it('gives the search for the values that it depends on now', async () => {
    const options = {'/b': {dependsOn: ['../a'], options: (land) => async () => [`${land} city`]}};
    const form = createForm(PAIR, {value: {a: 'CH'}, options});
    assert.deepEqual(await form.field('/b').optionSource(''), ['CH city']);
    form.field('/a').setText('NO');
    assert.deepEqual(await form.field('/b').optionSource(''), ['NO city']);
  });

  it('works out nothing again for an edit of another', () => {
    let reads = 0;
    const counted = new Proxy({}, {ownKeys: () => (reads++, [])});
    const form = createForm(objectOf({a: STRING, b: {}}), {value: {a: 'x', b: counted}});
    form.field('/a').setText('y');
    form.field('/b');
    assert.notEqual(reads, 0);
    form.field('/a').setText('z');
    reads = 0;
    form.field('/b');
    assert.equal(reads, 0);
  });
});

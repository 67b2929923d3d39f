import assert from 'node:assert/strict';
import {describe, it} from 'node:test';
import {z} from 'zod';
import {bindForm, createForm, validate} from '../../../src/core-node.js';

const objectOf = (a, more = {}) => ({type: 'object', properties: {a: {type: 'string', ...a}}, ...more});
const keywords = ({issues}) => issues.map(({keyword}) => keyword);

function typed(schema, text, value = {}) {
  const form = createForm(schema, {value});
  form.field('/a').setText(text);
  return form;
}

it('drops the spaces around an address or an id, when it is typed and when it is posted', () => {
  for (const [rules, text] of [
    [{format: 'email'}, 'jo@straße.example'],
    [{format: 'idn-email'}, 'jö@example.com'],
    [{'x-template': 'email'}, 'jo@example.com'],
    [{format: 'uri'}, 'https://example.com/'],
    [{format: 'uuid'}, '3f2504e0-4f89-41d3-9a0c-0305e82c3301'],
  ]) {
    const form = typed(objectOf(rules), ` ${text} `);
    assert.deepEqual([form.value, form.issues, form.field('/a').inputText], [{a: text}, [], ` ${text} `]);
    assert.deepEqual(bindForm(objectOf(rules), [['a', `${text} `]]), {value: {a: text}, issues: []});
  }
});

describe('text of spaces alone', () => {
  const REQUIRED = objectOf({}, {required: ['a']});

  it('does not fill in a required field', () => {
    for (const text of ['   ', '\n', '\u00a0\u3000']) {
      assert.deepEqual(keywords(typed(REQUIRED, text)), ['required']);
      assert.deepEqual(keywords(bindForm(REQUIRED, [['a', text]])), ['required']);
    }
  });

  it('stays where it was loaded, in an optional field, and around other text', () => {
    const form = typed(REQUIRED, ' x', {a: ' '});
    assert.deepEqual(form.value, {a: ' x'});
    form.field('/a').setText(' ');
    assert.deepEqual([form.value, form.issues], [{a: ' '}, []]);
    assert.deepEqual(typed(objectOf({}), ' ').value, {a: ' '});
  });
});

describe('text with line breaks, which a browser posts as CRLF', () => {
  const posted = (schema, text) => bindForm(schema, [['a', text.replaceAll('\n', '\r\n')]]);

  it('has the length and fits the pattern that it did in the editor', () => {
    for (const [rules, expected] of [
      [{maxLength: 5}, []],
      [{maxLength: 4}, ['maxLength']],
      [{minLength: 6}, ['minLength']],
      [{pattern: '^[a-c\\n]+$'}, []],
    ]) {
      const schema = objectOf({format: 'multiline', ...rules});
      const [form, bound] = [typed(schema, 'a\nb\nc'), posted(schema, 'a\nb\nc')];
      assert.deepEqual([keywords(form), keywords(bound), bound.value], [expected, expected, form.value]);
    }
  });

  it('gets the verdict that it got in the editor from a Standard Schema’s own rules', () => {
    for (const [a, expected] of [
      [z.string().refine((text) => text.length < 4), []],
      [z.string().refine((text) => text.length > 3), ['refine']],
      [z.union([z.number(), z.string().refine((text) => text.length < 4)]), []],
      [z.any().refine((text) => text.length < 4), []],
      [z.enum(['a\nb', 'c']), []],
    ]) {
      const schema = z.object({a});
      const [issues, bound] = [validate(schema, {a: 'a\nb'}), posted(schema, 'a\nb')];
      assert.deepEqual([keywords({issues}), keywords(bound), bound.value], [expected, expected, {a: 'a\nb'}]);
    }
  });

  it('keeps CRLF where the pattern asks for it, or no rule counts it', () => {
    for (const rules of [{pattern: '^a\\r\\nb$'}, {}])
      assert.deepEqual(posted(objectOf(rules), 'a\nb'), {value: {a: 'a\r\nb'}, issues: []});
  });
});

import assert from 'node:assert/strict';
import {lstatSync, readdirSync, symlinkSync} from 'node:fs';
import {describe, it} from 'node:test';
import {parseCatalog} from '../../../src/resources/index.js';
import {editorfor, PERSON, read, workspace, write} from './workspace.js';

const texts = (options = '') => JSON.parse(editorfor(`extract s.json --format json ${options}`.trim()).out);
const messagesIn = (fileName: string) => parseCatalog(read(fileName), {fileName}).messages;

describe('editorfor extract', () => {
  it('finds every kind of text in an OpenAPI document', (test) => {
    const schemas = {
      Person: {
        properties: {
          name: {description: 'As in the passport', 'x-placeholder': 'Ada', 'x-group': 'Basics'},
          nick: {'x-i18n': 'alias', 'x-null-text': 'None yet', 'x-messages': {pattern: 'Letters only'}},
          role: {$ref: '#/components/schemas/Role'},
        },
      },
      Boss: {
        allOf: [
          {$ref: '#/components/schemas/Person'},
          {properties: {team: {items: {$ref: '#/components/schemas/Boss'}}}},
        ],
      },
      Role: {
        oneOf: [
          {const: 1, 'x-name': 'Admin', description: 'May do all', 'x-group': 'Staff'},
          {const: 2, 'x-name': 'OnLeave'},
        ],
      },
    };
    const paths = {
      '/a': {post: {requestBody: {content: {'application/json': {schema: {properties: {dryRun: {}}}}}}}},
    };
    workspace(test, {'s.json': {openapi: '3.1.0', paths, components: {schemas}}});
    assert.deepEqual(texts(), {
      Person: 'Person',
      'Person.name': 'Name',
      'Person.name.description': 'As in the passport',
      'Person.name.placeholder': 'Ada',
      Basics: 'Basics',
      alias: 'Nick',
      'None yet': 'None yet',
      'Letters only': 'Letters only',
      'Person.role': 'Role',
      Role: 'Role',
      'Role.Admin': 'Admin',
      'Role.Admin.description': 'May do all',
      Staff: 'Staff',
      'Role.OnLeave': 'On Leave',
      Boss: 'Boss',
      'Boss.team': 'Team',
      dryRun: 'Dry Run',
    });
    assert.deepEqual(Object.keys(texts('--ref Role')), [
      'Role',
      'Role.Admin',
      'Role.Admin.description',
      'Staff',
      'Role.OnLeave',
    ]);
  });

  it('follows branches, conditions, other files and an overlay', (test) => {
    workspace(test, {
      's.json': {
        title: 'Pay',
        oneOf: [{title: 'By card', properties: {pan: {}}}, {$ref: 'parts/bank.json'}],
        if: {required: ['pan']},
        then: {properties: {cvc: {}}},
      },
      'parts/bank.json': {title: 'Bank', properties: {iban: {}}},
      'o.json': {'Bank.iban': {title: 'IBAN'}},
    });
    assert.deepEqual(texts('--overlay o.json'), {
      Pay: 'Pay',
      'By card': 'By card',
      Bank: 'Bank',
      'Pay.pan': 'Pan',
      'Bank.iban': 'IBAN',
      'Pay.cvc': 'Cvc',
    });
  });

  it('finds the tags that name untitled branches', (test) => {
    const tagged = (tag: string) => ({type: 'object', properties: {kind: {const: tag}}});
    workspace(test, {'s.json': {oneOf: [tagged('creditCard'), tagged('cash')]}});
    assert.deepEqual(texts(), {'Credit Card': 'Credit Card', Cash: 'Cash', kind: 'Kind'});
  });

  it('does not give two different texts one key', (test) => {
    const named = (title: string, description?: string) => ({properties: {name: {title, description}}});
    workspace(test, {
      's.json': {properties: {pet: named('Pet name', 'What it answers to'), firm: named('Company')}},
    });
    assert.deepEqual(texts(), {
      pet: 'Pet',
      firm: 'Firm',
      'Pet name': 'Pet name',
      'What it answers to': 'What it answers to',
      Company: 'Company',
    });
  });

  for (const [format, review] of [
    ['xliff', '<target state="needs-review-translation">'],
    ['xliff2', '<segment state="initial">'],
  ]) {
    it(`keeps translations and notes in ${format} when run again, and marks a reworded text`, (test) => {
      workspace(test, {'s.json': PERSON});
      assert.equal(
        editorfor(`extract s.json -l de,fr -o x/{locale}.xlf --format ${format}`).out,
        'x/de.xlf: 3 texts, 3 new\nx/fr.xlf: 3 texts, 3 new\n',
      );
      const translated = read('x/de.xlf')
        .replace(/(First Name<\/source>\s*<target>)/, '<!-- 😀 mine -->$1Vorname')
        .replace(/(Age<\/source>\s*<target>)/, '$1Alter')
        .replaceAll('\n', '\r\n');
      write('x/de.xlf', translated);
      editorfor('extract s.json -o x/de.xlf');
      assert.equal(read('x/de.xlf'), translated);

      write('s.json', {
        title: 'Person',
        properties: {age: {title: 'Age <years>'}, 'zip "code"': {'x-group': 'A & B'}},
      });
      assert.equal(editorfor('extract s.json -o x/de.xlf').out, 'x/de.xlf: 4 texts, 2 new\n');
      const updated = read('x/de.xlf');
      assert.deepEqual(messagesIn('x/de.xlf'), {'Person.firstName': 'Vorname', 'Person.age': 'Alter'});
      for (const kept of ['😀 mine', '<source>Age &lt;years&gt;</source>', review!, '"A &amp; B"'])
        assert.ok(updated.includes(kept), kept);
      assert.doesNotMatch(updated, /[^\r]\n/);
      assert.deepEqual(readdirSync('x'), ['de.xlf', 'fr.xlf']);
    });
  }

  it('keeps the comments, nesting and .NET keys of a JSON file', (test) => {
    workspace(test, {
      's.json': PERSON,
      'de.json': '{\n\t"Person_FirstName": "Vorname",\n\t"old": {"a": "b"} // why, then\n}\n',
    });
    editorfor('extract s.json -o de.json');
    assert.equal(
      read('de.json'),
      '{\n\t"Person_FirstName": "Vorname",\n\t"old": {"a": "b"}, // why, then\n\t"Person": "",\n\t"Person.age": ""\n}\n',
    );
  });

  it('turns a UTF-16 file into UTF-8 and says so in it', (test) => {
    const text =
      '\uFEFF<?xml version="1.0" encoding="UTF-16"?><x:xliff xmlns:x="u" version="1.2"><x:file target-language="de"><x:body/></x:file></x:xliff>';
    workspace(test, {'s.json': PERSON, 'de.xlf': Buffer.from(text, 'utf16le')});
    editorfor('extract s.json -o de.xlf');
    assert.match(
      read('de.xlf'),
      /^<\?xml version="1.0" encoding="UTF-8"\?>.*<x:source>First Name<\/x:source>.*<\/x:body>/s,
    );
  });

  it('writes through a link', (test) => {
    workspace(test, {'s.json': PERSON, 'real.json': '{}'});
    symlinkSync('real.json', 'en.json');
    editorfor('extract s.json -o en.json');
    assert.equal(lstatSync('en.json').isSymbolicLink(), true);
    assert.equal(messagesIn('real.json')['Person.age'], 'Age');
  });

  it('changes nothing when a file is broken, for another language, or the schema itself', (test) => {
    workspace(test, {'s.json': PERSON, 'fr.json': '{\n"a" "b"}', 'it.json': '{"a": "b"}'});
    assert.deepEqual(editorfor('extract s.json -l de,fr -o {locale}.json'), {
      code: 1,
      out: '',
      errors: 'fr.json:2: A colon is missing (at "b").\n',
    });
    assert.match(editorfor('extract s.json -l de -o it.json').errors, /the file for it, not for de/);
    assert.match(editorfor('extract s.json -o s.json').errors, /would write over the input/);
    assert.deepEqual(readdirSync('.'), ['fr.json', 'it.json', 's.json']);
  });

  it('does not add texts to a file that the schema refers to', (test) => {
    workspace(test, {'s.json': {properties: {bank: {$ref: 'bank.json'}}}, 'bank.json': '{"title": "Bank"}'});
    assert.match(editorfor('extract s.json -o bank.json').errors, /would write over the input bank\.json/);
    assert.equal(read('bank.json'), '{"title": "Bank"}');
  });
});

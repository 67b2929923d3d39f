import assert from 'node:assert/strict';
import {describe, it} from 'node:test';
import {editorfor, PERSON, resx, workspace} from './workspace.js';

describe('editorfor check', () => {
  it('lists missing and unused keys for each locale, and fails', (test) => {
    workspace(test, {
      's.json': PERSON,
      't/P.de.resx': resx({Person: 'Person', Person_FirstName: 'Vorname', Gone: 'Weg'}),
      't/de-AT.json': {Age: 'Alter'},
    });
    assert.deepEqual(editorfor('check s.json t'), {
      code: 1,
      out: 'de: missing "Person.age" ("Age")\nde: unused "Gone" (t/P.de.resx:4)\n2 problems in 3 texts and 2 locales.\n',
      errors: '',
    });
    assert.equal(editorfor('check s.json t -l de-AT').code, 0);
    assert.match(editorfor('check s.json t -l fr').out, /3 problems/);
    assert.match(editorfor('check s.json t --allow-unused').out, /1 problem in/);
  });

  it('does not call a description that only the catalog has, or a reworded built-in message, unused', (test) => {
    workspace(test, {
      's.json': PERSON,
      'en.json': {'Person.age.description': 'In years', 'editorfor.required': 'Needed'},
    });
    assert.deepEqual(editorfor('check s.json .'), {
      code: 0,
      out: '0 problems in 3 texts and 1 locale.\n',
      errors: '',
    });
  });

  it('names the line of each schema problem', (test) => {
    workspace(test, {
      's.json': `{"properties": {
        "a": {"$ref": "#/$defs/Lost"},
        "b": {"type": "text"},
        "type": {"items": [{"pattern": "("}]},
        "d": {"$ref": "#/properties/d"}}}`,
    });
    assert.deepEqual(editorfor('check s.json').out.split('\n').slice(0, -2).sort(), [
      's.json:2: The reference "#/$defs/Lost" leads nowhere. (#/properties/a)',
      's.json:3: "text" is not a JSON Schema type. (#/properties/b/type)',
      's.json:4: The pattern "(" is not a JavaScript regular expression. (#/properties/type/items/0/pattern)',
      's.json:5: The schema refers to itself in a loop that describes no data. (#/properties/d)',
    ]);
  });

  it('reports an overlay key that matches nothing', (test) => {
    workspace(test, {'s.json': PERSON, 'o.json': '{"Person.age": {}, "/age": {},\n"Person.agee": {}}'});
    assert.match(
      editorfor('check s.json --overlay o.json').out,
      /^o\.json:2: The overlay key "Person.agee" .*\n1 problem /,
    );
  });

  it('reports a text that would get the translation of another', (test) => {
    workspace(test, {
      's.json': {properties: {Name: {title: 'Company'}, owner: {title: 'Owner', 'x-group': 'Name'}}},
    });
    assert.match(
      editorfor('check s.json -l en').out,
      /Label of Name \("Company"\) would get the translation of "Name"/,
    );
  });

  it('finds the files that a published schema refers to beside it, and takes none for a catalog', (test) => {
    workspace(test, {
      's.json': {
        $id: 'https://example.com/models/s.json',
        properties: {bank: {$ref: 'parts/bank.json'}, card: {$ref: 'https://example.com/models/card.json'}},
      },
      'parts/bank.json': {properties: {card: {$ref: '../card.json'}, owner: {$ref: '../s.json'}}},
      'card.json': {properties: {pan: {type: 'digits'}}},
    });
    assert.equal(
      editorfor('check s.json .').out,
      'card.json:4: "digits" is not a JSON Schema type. (#/properties/pan/type)\n1 problem in 4 texts and 0 locales.\n',
    );
  });

  it('takes a reference to a meta-schema, which has no texts to translate', (test) => {
    workspace(test, {
      's.json': {
        properties: {
          old: {$ref: 'http://json-schema.org/draft-04/schema#'},
          recent: {$ref: 'https://json-schema.org/draft/2020-12/schema'},
        },
      },
    });
    assert.equal(editorfor('check s.json').out, '0 problems in 2 texts and 0 locales.\n');
  });

  it('reports a reference that spells no file name', (test) => {
    workspace(test, {'s.json': {properties: {share: {$ref: '100%.json'}}}});
    assert.match(editorfor('check s.json').out, /^s\.json:3: The reference "100%\.json" leads nowhere/);
  });

  it('reports the patterns that validation refuses, and no others', (test) => {
    workspace(test, {
      's.json': {properties: {a: {pattern: '\\p{IsGreek}'}, b: {pattern: '\\A\\p{L}\\-\\z'}}},
    });
    assert.match(editorfor('check s.json').out, /^s\.json:4: The pattern .*IsGreek.*\n1 problem /);
  });
});

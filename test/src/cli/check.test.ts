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
});

import {expect} from '@open-wc/testing';
import {fill, savedStateOf} from '../../support/browser.js';
import {editorFor, objectOf, STRING} from '../../support/editor.js';

const schema = objectOf({
  name: STRING,
  users: {type: 'array', items: objectOf({user: STRING, key: {type: 'string', writeOnly: true}})},
  codes: {type: 'array', items: {type: 'string', format: 'password'}},
  big: {type: 'integer'},
});

describe('the state that <model-editor> saves, over several edits', () => {
  it('follows properties that come and go and rows that move, and never has a secret', async () => {
    const users = [{user: 'a', key: 'x'}, {key: 'y'}];
    const {at, push} = await editorFor(schema, {users, codes: ['z'], big: 2n ** 64n, 'a"b': null});
    const rest = '"codes":[null],"big":18446744073709551616,"a\\"b":null';
    const states = [
      await savedStateOf(() => fill(at('/name'), 'N')),
      await savedStateOf(() => fill(at('/users/1/user'), 'b')),
      await savedStateOf(() => push('Remove Item 1', at('/users'))),
      await savedStateOf(() => fill(at('/name'), '')),
    ];
    expect(states.map((state) => /^{"madeOn":"[\w-]+","value":(.*)}$/.exec(state)[1])).to.deep.equal([
      `{"users":[{"user":"a"},{}],${rest},"name":"N"}`,
      `{"users":[{"user":"a"},{"user":"b"}],${rest},"name":"N"}`,
      `{"users":[{"user":"b"}],${rest},"name":"N"}`,
      `{"users":[{"user":"b"}],${rest}}`,
    ]);
  });
});

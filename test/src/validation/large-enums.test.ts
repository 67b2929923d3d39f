import assert from 'node:assert/strict';
import {describe, it} from 'node:test';
import {bindForm} from '../../../src/binding/bind-form.js';
import {validate} from '../../../src/validation/validate.js';

const membersOf = (count) => Array.from({length: count}, (_, index) => `m${index}`);
const listOf = (items) => ({properties: {all: {type: 'array', items}}});

const SPELLINGS = {
  enum: (members) => members,
  oneOf: (members) => members.map((member) => ({const: member, title: member})),
  anyOf: (members) => members.map((member) => ({enum: [member]})),
};

const CHECKS = {
  validate: (schema, all) => validate(schema, {all}),
  bindForm: (schema, all) =>
    bindForm(
      schema,
      all.map((member) => ['all', member]),
    ).issues,
};

describe('a list that holds every member of a large enum', () => {
  for (const [keyword, spell] of Object.entries(SPELLINGS)) {
    for (const [name, check] of Object.entries(CHECKS)) {
      it(`costs ${name} ten times the reads of the ${keyword} for ten times the members`, () => {
        const readsFor = (count) => {
          let reads = 0;
          const all = membersOf(count);
          const listed = new Proxy(spell(all), {get: (list, key) => (reads++, list[key])});
          assert.deepEqual(check(listOf({[keyword]: listed}), all), []);
          return reads;
        };
        assert.ok(readsFor(500) < 12 * readsFor(50));
      });
    }
  }
});

describe('a large enum tells its members from other values', () => {
  const members = [...membersOf(30), 1, null, {a: [1], b: 2}, 2 ** 60];

  for (const [keyword, spell] of Object.entries(SPELLINGS)) {
    it(`as ${keyword}`, () => {
      const all = ['m3', 1, 1n, null, {b: 2, a: [1]}, 'm30', '1', NaN, {a: [1]}];
      const issues = validate(listOf({[keyword]: spell(members)}), {all});
      assert.deepEqual([...new Set(issues.map(({path}) => path[1]))], [5, 6, 7, 8]);
    });
  }

  it('and still applies the rest of a branch, and the branches that list nothing', () => {
    const anyOf = [...SPELLINGS.oneOf(membersOf(30)), {const: 'long', maxLength: 1}, {type: 'integer'}];
    const issues = validate(listOf({anyOf}), {all: ['m1', 7, 'long']});
    assert.deepEqual(
      issues.map(({path}) => path[1]),
      [2],
    );
  });
});

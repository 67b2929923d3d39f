import assert from 'node:assert/strict';
import {describe, it} from 'node:test';
import fc from 'fast-check';
import {defineEnum} from '../../../src/schema/enums/define-enum.js';
import {registerMessages} from '../../../src/localize/catalogs.js';
import {validate} from '../../../src/validation/validate.js';

const Access = defineEnum(
  {None: 0, Read: 1, Write: 2, ReadWrite: 3, Delete: 4, Audit: 2 ** 40},
  {name: 'Access', flags: true},
);
const Names = defineEnum({enum: ['None', 'Read', 'Write', 'Delete'], 'x-enumFlags': true});

describe('flags', () => {
  it('label a zero member, a composite and a combination', () => {
    assert.deepEqual(
      [0, 3, 5, 7, 2 ** 40 + 5].map((value) => Access.label(value)),
      ['None', 'Read Write', 'Read and Delete', 'Read Write and Delete', 'Read, Delete, and Audit'],
    );
  });

  it('parse labels, names, sums and zero', () => {
    for (const text of ['Read and Delete', 'delete,read', 'Read | Delete', '5', '1, 4']) {
      assert.deepEqual(Access.parse(text), {ok: true, value: 5}, text);
    }
    for (const text of ['Read, Nothing', '9', 'Read,', '']) assert.equal(Access.parse(text).ok, false, text);
    const plain = defineEnum({A: 1}, {flags: true});
    assert.deepEqual([plain.label(0), plain.parse('none').value, plain.parse('0').value], ['None', 0, 0]);
  });

  it('show, flag and keep unknown bits', () => {
    assert.deepEqual(
      [Access.label(73), Access.isDefined(73), Access.split(73)],
      ['Read and 72', false, [1, 72]],
    );
    assert.deepEqual([Access.toggle(73, 1), Access.toggle(73, 4), Access.toggle(73, 72)], [72, 77, 1]);
    assert.deepEqual([1.5, 'x', true, {}].map(Access.isDefined), [false, false, false, false]);
  });

  it('switch composites and the zero member', () => {
    assert.deepEqual(
      [Access.toggle(4, 3), Access.toggle(7, 3), Access.toggle(3, 1), Access.toggle(1, 1)],
      [7, 4, 2, 0],
    );
    assert.deepEqual(
      [Access.toggle(7, 0), Access.toggle(0, 0), Access.toggle(null, 0), Access.toggle(null, 1)],
      [0, undefined, 0, 1],
    );
    assert.equal(defineEnum({A: 1, B: 2, All: -1}, {flags: true}).toggle(-1, 1), 2);
  });

  it('keep all 64 bits', () => {
    const Wide = defineEnum({Low: 1n, High: 1n << 63n}, {flags: true});
    assert.deepEqual(Wide.parse('Low and High'), {ok: true, value: 9223372036854775809n});
    assert.equal(defineEnum([1, 2 ** 62], {flags: true}).combine([1, 2 ** 62]), 4611686018427387905n);
  });

  it('travel as names', () => {
    assert.deepEqual(
      [Names.label('Write,Read'), Names.parse('write and read').value],
      ['Read and Write', 'Read, Write'],
    );
    assert.deepEqual([Names.toggle('None', 'Read'), Names.toggle('Read', 'Read')], ['Read', 'None']);
    assert.deepEqual(
      [Names.isDefined('Read, Fly'), Names.toggle('Fly, Read', 'Write')],
      [false, 'Read, Write, Fly'],
    );
    const bare = defineEnum(['Read'], {flags: true});
    assert.deepEqual([bare.toggle('Read', 'Read'), bare.toggle(undefined, 'Read')], [undefined, 'Read']);
  });

  it('pass validation as combinations, and fail with unknown bits', () => {
    assert.deepEqual([validate(Access, 2 ** 40 + 5), validate(Names, 'Read, Write')], [[], []]);
    assert.deepEqual([validate(Access, 9).length, validate(Names, 'Read, Fly').length], [1, 1]);
  });

  it('refuse a list that can be cut in two ways', () => {
    const type = defineEnum(
      [
        {value: 1, label: 'A'},
        {value: 2, label: 'B'},
        {value: 4, label: 'A and B'},
        {value: 8, label: 'C'},
      ],
      {flags: true},
    );
    assert.deepEqual(type.parse('C, A and B'), {ok: false, reason: 'ambiguous'});
  });

  it('parse every combination back in every language, whatever the labels hold', () => {
    const labels = ['Salt and pepper', 'Oil, cold', 'Ice', 'וו', 'ورد', '和平', 'y'];
    const type = defineEnum(
      labels.map((label, index) => ({value: 2 ** index, label})),
      {flags: true},
    );
    const locales = [
      'en',
      'en-GB',
      'de',
      'fr',
      'es',
      'it',
      'pl',
      'ru',
      'tr',
      'ar',
      'he',
      'hi',
      'ja',
      'ko',
      'zh',
      'th',
    ];
    fc.assert(
      fc.property(fc.integer({min: 1, max: 127}), fc.constantFrom(...locales), (value, locale) => {
        assert.deepEqual(type.parse(type.label(value, locale), locale), {ok: true, value});
      }),
      {seed: 1, numRuns: 500},
    );
  });

  it('parse a translated combination with no language given', () => {
    registerMessages('de', {'Access.Read': 'Lesen', 'Access.Delete': 'Löschen'});
    assert.deepEqual(
      [Access.label(5, 'de'), Access.parse('Lesen und Löschen').value],
      ['Lesen und Löschen', 5],
    );
  });

  it('never throw on any text', () => {
    fc.assert(
      fc.property(fc.string({unit: 'binary'}), (text) => typeof Access.parse(text).ok === 'boolean'),
      {seed: 1},
    );
    assert.equal(Access.parse('Read,'.repeat(100_000)).ok, false);
  });
});

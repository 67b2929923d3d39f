import assert from 'node:assert/strict';
import {it} from 'node:test';
import {registerMessages} from '../../../src/localize/catalogs.js';
import {registerConverter} from '../../../src/converters/custom-converters.js';
import {converterOf} from './converting.js';

registerConverter<{x: number; y: number}>('point', {
  format: ({x, y}) => `${x.toFixed()}, ${y.toFixed()}`,
  parse(text) {
    const [, x, y] = /^(\d+), *(\d+)$/.exec(text)!;
    return {ok: true, value: {x: Number(x), y: Number(y)}};
  },
});

it('edits an object as text', async () => {
  const {read, format} = await converterOf({type: 'object', format: 'point'});
  assert.equal(format({x: 10, y: 5}), '10, 5');
  assert.deepEqual(['3,4', ' '].map(read), [{x: 3, y: 4}, null]);
});

it('survives a converter that throws', async () => {
  const {read, format, explain} = await converterOf({format: 'point', examples: [{x: 1, y: 2}]});
  assert.equal(read('3,'), 'invalid');
  assert.equal(format({x: 1}), '{"x":1}');
  assert.equal(explain('invalid'), 'Enter a value like 1, 2');
});

it('converts both ways through a map, keeping the type', async () => {
  registerConverter('size', {1: 'Small', 2: 'Large'});
  const {read, format, explain} = await converterOf({type: 'integer', format: 'size'});
  assert.deepEqual([2, 7].map(format), ['Large', '7']);
  assert.deepEqual([' small ', 'huge'].map(read), [1, 'invalid']);
  assert.equal(explain('invalid'), 'Enter Small or Large');
  assert.equal((await converterOf({type: 'string', format: 'size'})).read('Large'), '2');
});

it('translates the texts of a map, and refuses one that fits two values', async () => {
  registerConverter(
    'door',
    new Map<unknown, string>([
      [true, 'Open'],
      [false, 'Shut'],
      [0, 'Shut'],
    ]),
  );
  registerMessages('de', {Open: 'Offen'});
  const {read} = await converterOf({format: 'door'}, {language: 'de'});
  assert.deepEqual(['offen', 'Shut'].map(read), [true, 'ambiguous']);
});

it('says what a converter lacks', () =>
  assert.throws(() => registerConverter('half', {format: String} as never), /"half" needs parse and format/));

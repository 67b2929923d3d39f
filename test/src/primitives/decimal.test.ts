import assert from 'node:assert/strict';
import {it} from 'node:test';
import {compareDecimals, isMultipleOf, toDecimal} from '../../../src/primitives/decimal.js';
import {stepDecimal} from '../../../src/converters/stepping.js';

it('writes any number in plain digits', () => {
  const plain = [1e21, 1.5e-7, -0, '007.50', '-.5', '+5.', 12n, '-0.00'].map((value) => toDecimal(value));
  assert.deepEqual(plain, ['1000000000000000000000', '0.00000015', '0', '7.5', '-0.5', '5', '12', '0']);
});

it('has no decimal for what is not an invariant number', () => {
  for (const value of [NaN, Infinity, '', '.', '1,5', ' 1', '0x10', '1e99999', null, true, [1]])
    assert.equal(toDecimal(value), undefined);
});

it('compares beyond the reach of a double', () => {
  assert.equal(compareDecimals('9007199254740993', 9007199254740992), 1);
  assert.equal(compareDecimals('-0.10', -0.1), 0);
  assert.equal(compareDecimals('-2', '-1.999'), -1);
  assert.equal(compareDecimals('x', 1), NaN);
});

it('knows multiples of a cent exactly', () => {
  assert.equal(isMultipleOf(0.07, 0.01), true);
  assert.equal(isMultipleOf(138448154.7, 0.01), true);
  assert.equal(isMultipleOf(0.010000001, 0.01), false);
});

it('steps exactly, onto the nearest multiple', () => {
  assert.equal(stepDecimal(0.2, 1, {multipleOf: 0.1}), '0.3');
  assert.equal(stepDecimal(-0.07, 1, {multipleOf: 0.05}), '-0.05');
  assert.equal(stepDecimal(0.07, -1, {multipleOf: 0.05}), '0.05');
  assert.equal(stepDecimal('9007199254740993.01', 1, {}), '9007199254740994.01');
  assert.equal(stepDecimal(1, 1, {multipleOf: 2, stepBase: 1}), '3');
});

it('steps into the range and stops at its ends', () => {
  assert.equal(stepDecimal(null, -1, {minimum: 5}), '5');
  assert.equal(stepDecimal(9.5, 1, {maximum: 10}), '10');
  assert.equal(stepDecimal(10, 1, {maximum: 10}), undefined);
  assert.equal(stepDecimal(50, -1, {maximum: 10}), '10');
  assert.equal(stepDecimal(50, 1, {maximum: 10}), undefined);
  assert.equal(stepDecimal(1, -1, {exclusiveMinimum: 0}), undefined);
  assert.equal(stepDecimal(9, 1, {maximum: 10, multipleOf: 3}), undefined);
});

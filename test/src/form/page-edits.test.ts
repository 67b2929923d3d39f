import assert from 'node:assert/strict';
import {describe, it} from 'node:test';
import {z} from 'zod';
import {createForm} from '../../../src/core-node.js';
import {ann, bob, ORDER} from '../../support/orders.js';

/** Takes a note, a PIN and a row out of the value, in ways that can each be taken back. */
function takeOut(form) {
  form.field('/gift').choose(false);
  form.field('/pay').selectBranch(1);
  form.field('/lines').remove(0);
}

function bringBack(form) {
  form.field('/gift').choose(true);
  form.field('/pay').selectBranch(0);
  form.field('/lines').undoRemove();
}

describe('setValue', () => {
  it('keeps the loaded record, Undo, hidden values and left branches, however unlike the value is', () => {
    const form = createForm(ORDER, {value: ann()});
    takeOut(form);
    form.setValue({...structuredClone(form.value), id: 7, customer: 'Zoe'});
    assert.equal(form.dirty, true);
    bringBack(form);
    assert.deepEqual(form.value, {...ann(), id: 7, customer: 'Zoe'});
    form.reset();
    assert.deepEqual(form.value, ann());
  });

  it('makes a form dirty that a draft is merged into, and clean again with the loaded value', () => {
    const form = createForm(ORDER, {value: ann()});
    form.setValue({...ann(), customer: 'Draft'});
    assert.equal(form.dirty, true);
    form.setValue(ann());
    assert.equal(form.dirty, false);
  });

  it('writes a read-only field, which typing does not', () => {
    const form = createForm(ORDER, {value: ann()});
    form.field('/id').setText('8');
    assert.equal(form.value.id, 1);
    form.field('/id').setValue(9);
    assert.equal(form.value.id, 9);
  });
});

describe('reset', () => {
  it('brings nothing of Ann back in a record just like hers', () => {
    const form = createForm(ORDER, {value: ann()});
    takeOut(form);
    form.reset(structuredClone(form.value));
    bringBack(form);
    assert.deepEqual(form.value, {
      id: 1,
      customer: 'Ann',
      gift: true,
      pay: {by: 'card'},
      lines: [{sku: 'cup', count: 2}],
    });
  });

  it('goes back to the record last loaded, and starts a new one with null', () => {
    const form = createForm(
      {...ORDER, properties: {...ORDER.properties, customer: {default: 'New'}}},
      {value: ann()},
    );
    form.reset(bob());
    form.field('/lines').add();
    form.reset();
    assert.deepEqual(form.value, bob());
    form.reset(null);
    assert.deepEqual([form.value.customer, form.value.id, form.dirty], ['New', undefined, false]);
  });

  it('leaves the actions of the last record’s fields with no effect', () => {
    const form = createForm(ORDER, {value: ann()});
    const {setText, setValue} = form.field('/customer');
    form.reset(bob());
    setText('Ann');
    setValue('Ann');
    assert.deepEqual(form.value, bob());
  });
});

describe('a field', () => {
  it('is dirty while it differs, and touched once it has been left, as are the groups around it', () => {
    const form = createForm(ORDER, {value: ann()});
    const states = () =>
      ['/lines', '/lines/0/count', '/lines/1'].map(form.field).map(({dirty, touched}) => [dirty, touched]);
    form.field('/lines/0/count').setText('x');
    assert.deepEqual(states(), [
      [true, false],
      [true, false],
      [false, false],
    ]);
    form.field('/lines/0/count').setText('1');
    form.field('/lines/0/count').blur();
    assert.deepEqual(states(), [
      [false, true],
      [false, true],
      [false, false],
    ]);
  });

  it('adds a given row at a given place, and removes a row or itself', () => {
    const form = createForm(ORDER, {value: ann()});
    const skus = () => form.value.lines.map(({sku}) => sku).join();
    assert.deepEqual([form.field('/lines').add({sku: 'pot'}, 1), skus()], ['/lines/1', 'tea,pot,cup']);
    form.field('/lines').remove(0);
    form.field('/lines/1').removeSelf();
    assert.equal(skus(), 'pot');
    assert.throws(() => form.field('/lines').remove(), /call removeSelf/);
    assert.throws(() => form.field('/lines').add({}, 5), /no row 5/);
  });

  it('has a date in the form that the value and a validator have it in', () => {
    const seen = [];
    const form = createForm(z.object({at: z.date()}), {validators: [({at}) => void seen.push(at)]});
    const at = new Date('2025-04-05T10:00:00Z');
    form.field('/at').setValue(at);
    assert.deepEqual([form.value.at, form.field('/at').value, seen.at(-1)], [at, at, at]);
  });
});

describe('a form', () => {
  it('tells its listeners where each change is, and why', async () => {
    const form = createForm(ORDER, {value: ann()});
    const changes = [];
    form.subscribe(({cause, pointer}) => changes.push(`${cause} ${pointer}`.trim()));
    form.field('/customer').setText('Eve');
    form.field('/customer').blur();
    form.field('/lines').add();
    form.field('/id').setValue(5);
    form.setServerErrors({customer: ['No']});
    form.configure({locale: 'de'});
    form.reset(bob());
    await form.submit(() => undefined);
    assert.deepEqual(changes, [
      ...[
        'edit /customer',
        'blur /customer',
        'edit /lines',
        'setValue /id',
        'serverErrors',
        'configure',
        'reset',
      ],
      ...['submit', 'validate', 'submit'],
    ]);
  });

  it('takes another language, validators and options, and keeps the edit', () => {
    const form = createForm(ORDER, {value: ann()});
    form.field('/customer').setText('E');
    form.configure({locale: 'de', options: {'/lines/*/sku': ['tea', 'cup']}});
    form.configure({validators: [() => 'Geschlossen']});
    assert.deepEqual(
      form.issues.map(({message}) => message),
      ['Geben Sie mindestens 2 Zeichen ein', 'Geschlossen'],
    );
    assert.deepEqual(
      [form.field('/lines/0/sku').options.length, form.field('/customer').inputText],
      [2, 'E'],
    );
  });
});

import assert from 'node:assert/strict';
import {describe, it} from 'node:test';
import fc from 'fast-check';
import {createForm, validate} from '../../../src/core.js';
import {own} from '../../../src/primitives/json.js';
import {scalars, schemas, valuesFor} from './arbitraries.js';

const RUNS = {seed: Number(process.env.SEED ?? 20_240_301), numRuns: Number(process.env.RUNS ?? 400)};

function frozen(value) {
  if (typeof value === 'object' && value) Object.values(Object.freeze(value)).forEach(frozen);
  return value;
}

/** The fields that an editor would show. */
function shownFields(form, pointer = '') {
  const field = form.field(pointer);
  return [field, ...field.childPointers.flatMap((child) => shownFields(form, child))];
}

/** All that a person could do to a field. */
function actionsOn(form, field, {value, index}) {
  const actions = field.choosers.map(
    ({branches, selectBranch}) =>
      () =>
        selectBranch(index % 3 < branches.length ? index % 3 : undefined),
  );
  if (!field.isGroup) return [...actions, () => field.choose(value ?? undefined)];
  const {add, create, removeSelf} = field.actions;
  const rows = field.childPointers
    .map(form.field)
    .filter(({place}) => place !== 'property' && place !== 'tag');
  const at = index % rows.length;
  if (add || create) actions.push(field.add);
  if (removeSelf && field.place === 'property') actions.push(field.removeSelf);
  if (rows[at])
    actions.push(
      () => field.remove(at),
      () => {
        field.remove(at);
        field.undoRemove();
      },
    );
  if (rows[at]?.actions.moveUp) actions.push(() => field.move(at, 0));
  const isFree = own(field.value, `${value}`) === undefined && !form.field(`${field.pointer}/${value}`);
  if (rows[at]?.keyInput && isFree) actions.push(() => rows[at].keyInput.setText(`${value}`));
  return actions;
}

const step = fc.record({node: fc.nat(), action: fc.nat(), value: scalars, index: fc.nat(5)});
const runs = (given) =>
  given.chain((schema) =>
    fc.tuple(
      fc.constant(schema),
      fc.option(valuesFor(schema), {nil: undefined}),
      fc.array(step, {minLength: 1, maxLength: 12}),
    ),
  );

const start = (schema, value) => createForm(frozen(schema), {value: frozen(value)});

function act(form, next) {
  const fields = shownFields(form);
  const field = fields[next.node % fields.length];
  const actions = actionsOn(form, field, next);
  actions[next.action % actions.length]?.();
  // Frozen, so that a later edit that changed it in place would throw.
  frozen(form.value);
  return field.path;
}

const dataOf = (form) =>
  JSON.stringify([
    form.value,
    form.issues,
    form.dirty,
    shownFields(form).map(({field, item, key, ...state}) => state),
  ]);

const hasKeyword = (schema, pattern) => pattern.test(JSON.stringify(schema));

describe('any edits to any model', () => {
  it('keep every field in step with the value, with no hole, and find what a full validation finds', () => {
    fc.assert(
      fc.property(runs(schemas), ([schema, value, steps]) => {
        const form = start(schema, value);
        for (const next of steps) {
          act(form, next);
          for (const field of shownFields(form)) {
            assert.equal(field.value, field.path.reduce(own, form.value), `at ${field.pointer}`);
            assert.equal(form.field(field.pointer), field);
          }
          assert.deepEqual(JSON.parse(JSON.stringify(form.value)), form.value);
          const full = validate(schema, form.value);
          assert.equal(form.issues.length > 0, full.length > 0);
          // In a union the editor speaks of the branch that was chosen, where a full validation guesses.
          const places = (issues) => [...new Set(issues.map(({path}) => JSON.stringify(path)))].sort();
          if (!hasKeyword(schema, /(one|any)Of/)) assert.deepEqual(places(form.issues), places(full));
        }
      }),
      RUNS,
    );
  });

  it('leave all that is beside the edited path identical, in the same order', () => {
    fc.assert(
      fc.property(runs(schemas.filter((schema) => !hasKeyword(schema, /"if"/))), ([schema, value, steps]) => {
        const form = start(schema, value);
        for (const next of steps) {
          let before = form.value;
          const path = act(form, next);
          let after = form.value;
          for (const key of path) {
            // An optional object comes into being with its defaults, and goes with them.
            if (before == null || after == null) break;
            const others = (container) => Object.entries(container).filter(([name]) => name !== `${key}`);
            assert.deepEqual(
              others(after).map(([name]) => name),
              others(before).map(([name]) => name),
            );
            for (const [name, member] of others(before)) assert.equal(own(after, name), member);
            [before, after] = [own(before, key), own(after, key)];
          }
        }
      }),
      RUNS,
    );
  });

  it('give the loaded value back untouched, at the start and when it is loaded again', () => {
    fc.assert(
      fc.property(runs(schemas), ([schema, value, steps]) => {
        const form = start(schema, value);
        const first = form.value;
        if (value) assert.equal(first, value);
        for (const next of steps) act(form, next);
        form.reset(value ?? null);
        assert.deepEqual([form.value, form.dirty], [first, false]);
        for (const field of shownFields(form)) assert.equal(field.value, field.path.reduce(own, form.value));
      }),
      RUNS,
    );
  });

  it('give the same results with no subscriber as with one that reads every field', () => {
    fc.assert(
      fc.property(runs(schemas), ([schema, value, steps]) => {
        const [unwatched, watched] = [start(schema, value), start(schema, value)];
        watched.subscribe(() => dataOf(watched));
        const script = steps.map((next) => {
          const fields = shownFields(watched);
          const {pointer} = fields[next.node % fields.length];
          act(watched, next);
          return {pointer, next};
        });
        for (const {pointer, next} of script) {
          const actions = actionsOn(unwatched, unwatched.field(pointer), next);
          actions[next.action % actions.length]?.();
        }
        assert.equal(dataOf(unwatched), dataOf(watched));
      }),
      {...RUNS, numRuns: RUNS.numRuns / 2},
    );
  });
});

describe('a form that goes on to another record', () => {
  it('is from then on just like a new form for that record, whatever was done to the last', async () => {
    const twoRecords = runs(schemas).chain(([schema, value, steps]) =>
      fc.tuple(
        fc.constant([schema, value, steps]),
        // The most alike that two records can be: the next is what the edits made of the last.
        fc.option(valuesFor(schema), {freq: 2, nil: 'as edited'}),
        fc.array(step, {maxLength: 6}),
        fc.constantFrom(undefined, {'': ['Refused']}),
      ),
    );
    await fc.assert(
      fc.asyncProperty(twoRecords, async ([[schema, value, steps], given, laterSteps, errors]) => {
        const used = start(schema, value);
        for (const next of steps) act(used, next);
        let reply;
        const submitted = used.submit(() => new Promise((resolve) => (reply = resolve)));
        await new Promise(setImmediate);
        const record = (given === 'as edited' ? structuredClone(used.value) : given) ?? null;
        used.reset(record);
        reply?.(errors);
        await submitted;

        const fresh = start(schema, record);
        for (const next of [...steps, ...laterSteps]) {
          assert.equal(dataOf(used), dataOf(fresh));
          for (const form of [used, fresh]) {
            act(form, next);
            for (const {undoRemove} of next.index ? [] : shownFields(form)) undoRemove();
          }
        }
        used.reset();
        assert.deepEqual(used.value, start(schema, record).value);
      }),
      {...RUNS, numRuns: RUNS.numRuns / 2},
    );
  });
});

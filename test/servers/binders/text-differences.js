// What PHP and Rails parse for a value. Each departure from the value is a row of the manual's table.
import assert from 'node:assert/strict';
import {toFormEntries} from '../../../src/binding/to-form-entries.js';
import {toDecimal} from '../../../src/primitives/decimal.js';
import {isContainer, membersIn, MODELS, objectOf} from './models.js';
import {ENCODINGS, explaining, post, withCrLf} from './post.js';

/** An absent value, or a container with nothing to post. A null one posts a blank. */
const isAbsent = (schema, value) =>
  value === undefined ||
  (isContainer(schema) &&
    value !== null &&
    membersIn(schema, value).every(([, inner, member]) => schema.properties && isAbsent(inner, member)));

function textOf(value, postAs) {
  if (typeof value === 'boolean') return `${postAs === 'php' ? +value : value}`;
  return typeof value === 'string' ? withCrLf(value) : (toDecimal(value) ?? '');
}

function assertParsed(schema, value, parsed, postAs) {
  if (!isContainer(schema) || value === null) return assert.equal(parsed, textOf(value, postAs));
  // An empty row or dictionary value is a blank, or has one blank property.
  if (parsed === '') return assert.ok(isAbsent(schema, value), 'a container is lost');
  assert.equal(typeof parsed, 'object');
  // A PHP array with the keys 0, 1, … is written as a list, whatever it is for.
  if (schema.items || postAs === 'rails') assert.equal(Array.isArray(parsed), !!schema.items);
  const members = membersIn(schema, value).filter(
    // Rails, and an empty row, may have a blank for a plain property that is absent.
    ([key, inner, member]) =>
      !schema.properties || !isAbsent(inner, member) || (!isContainer(inner) && parsed[key] === ''),
  );
  assert.deepEqual(Object.keys(parsed).sort(), members.map(([key]) => key).sort());
  for (const [key, inner, member] of members) assertParsed(inner, member, parsed[key], postAs);
}

function entriesOrRefusal(schema, value, options) {
  try {
    return toFormEntries(schema, value, options);
  } catch (error) {
    assert.match(`${error}`, /^RangeError: .* cannot be posted: (PHP|Rails) /);
    return undefined;
  }
}

/** Posts every generated value to `urlOf(schema)`, compares what the server parsed, and gives the counts. */
export async function postGenerated(postAs, urlOf) {
  const counts = {posts: 0, refused: 0};
  for (const {name, schema, values} of MODELS) {
    for (const [index, value] of values.entries()) {
      const prefix = index % 2 ? 'order' : '';
      const entries = entriesOrRefusal(schema, value, {postAs, prefix});
      if (!entries) counts.refused++;
      const [whole, model] = prefix ? [objectOf({order: schema}), {order: value}] : [schema, value];
      for (const encoding of entries ? ENCODINGS : []) {
        const response = await post(urlOf(whole), entries, encoding);
        explaining({name, encoding, entries, response}, () => {
          assert.deepEqual(response.errors ?? [], []);
          assertParsed(whole, model, response.params, postAs);
        });
        counts.posts++;
      }
    }
  }
  return counts;
}

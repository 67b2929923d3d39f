// Runs in the page. Each scenario makes a schema and a value, and says which field is typed into.

export const TYPED_TEXT = 'typed here';

const COLOURS = ['Red', 'Orange', 'Yellow', 'Green', 'Blue', 'Indigo', 'Violet', 'Black'];
const KINDS = [
  [{type: 'string', minLength: 2, pattern: '^[a-z ]*$'}, 'some text'],
  [{type: 'integer', minimum: 0}, 42],
  [{type: 'number', maximum: 1000}, 12.5],
  [{type: 'boolean'}, true],
  [{type: 'string', enum: COLOURS}, 'Green'],
  [{type: 'string', format: 'date'}, '2024-02-29'],
];

const times = (count, make) => Array.from({length: count}, (_, index) => make(index));
const byName = (count, make) => Object.fromEntries(times(count, (index) => [`field${index}`, make(index)]));
const kindAt = (index) => KINDS[index % KINDS.length];

const objectSchema = (count) => ({
  type: 'object',
  properties: byName(count, (index) => ({
    ...kindAt(index)[0],
    title: `Field ${index}`,
    description: `Hint ${index}`,
  })),
});
const objectValue = (count) => byName(count, (index) => kindAt(index)[1]);

function fields(count) {
  const typed = `field${Math.floor(count / 2 / KINDS.length) * KINDS.length}`;
  return {
    schema: objectSchema(count),
    value: {...objectValue(count), [typed]: TYPED_TEXT},
    path: [typed],
    count,
  };
}

function rows() {
  const items = times(500, () => objectValue(5));
  items[250].field0 = TYPED_TEXT;
  const schema = {
    type: 'object',
    properties: {items: {type: 'array', title: 'Items', items: objectSchema(5)}},
  };
  return {schema, value: {items}, path: ['items', 250, 'field0'], count: 2500};
}

/** Each rule ties a boolean to the integer two fields before it; none concerns the field that is typed into. */
function rules() {
  const form = fields(1000);
  form.schema.allOf = times(50, (index) => {
    const [amount, flag] = [1, 3].map((offset) => `field${index * KINDS.length + offset}`);
    return {
      if: {properties: {[flag]: {const: true}}, required: [flag]},
      then: {properties: {[amount]: {minimum: 1}}, required: [amount]},
    };
  });
  return form;
}

/** A document of over 500 kB, which records the models that are read. `Order` refers only to `Address`. */
function openapi() {
  const form = fields(12);
  form.schema.properties.address = {$ref: '#/components/schemas/Address'};
  const unrelated = times(430, (index) => [`Model${index}`, objectSchema(12)]);
  const models = [...unrelated, ['Order', form.schema], ['Address', objectSchema(6)]];
  const modelsRead = new Set();
  const watched = ([name, model]) => {
    const note =
      (trap) =>
      (...parameters) => (modelsRead.add(name), Reflect[trap](...parameters));
    return [name, new Proxy(model, {get: note('get'), has: note('has'), ownKeys: note('ownKeys')})];
  };
  const schemas = Object.fromEntries(models.map(watched));
  return {
    schema: {openapi: '3.1.0', info: {title: 'Large', version: '1'}, paths: {}, components: {schemas}},
    ref: 'Order',
    value: {...form.value, address: objectValue(6)},
    path: form.path,
    count: 18,
    bytes: JSON.stringify(models).length,
    modelsRead,
  };
}

export const SCENARIOS = {
  fields: () => fields(1000),
  rows,
  large: () => fields(10_000),
  rules,
  release: () => fields(1000),
  openapi,
};

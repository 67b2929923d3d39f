// One row for each type, spelled in every library that can. The libraries themselves judge the samples.
import {toStandardJsonSchema} from '@valibot/to-json-schema';
import {type} from 'arktype';
import T from 'typebox';
import {Check} from 'typebox/value';
import * as v from 'valibot';
import {z} from 'zod';

const AT = new Date('2024-03-05T10:30:00Z');
const UUID = '3f2b8c1e-5a47-4d09-9b6e-0c1d2e3f4a5b';
const isEven = (n) => n % 2 === 0;
const typed = (text) => [['type', '', text]];
const added = (...texts) =>
  texts.flatMap((text, index) => [
    ['push', '', 'Add'],
    ['type', `/${index}`, text],
  ]);

/** `steps` are what a person does, as `[action, path, text]`, and `gives` is the value that this makes. */
const ROWS = {
  text: {
    zod: z.string(),
    valibot: v.string(),
    arktype: 'string',
    typebox: T.String(),
    samples: ['a', '', 1, null, undefined],
    steps: typed('Ada'),
    gives: 'Ada',
  },
  'text of bounded length': {
    zod: z.string().min(2).max(3),
    valibot: v.pipe(v.string(), v.minLength(2), v.maxLength(3)),
    arktype: '2 <= string <= 3',
    typebox: T.String({minLength: 2, maxLength: 3}),
    samples: ['a', 'ab', 'abcd', '😀', '😀😀'],
    steps: typed('abc'),
    gives: 'abc',
  },
  'a pattern': {
    zod: z.string().regex(/^\d{5}$/),
    valibot: v.pipe(v.string(), v.regex(/^\d{5}$/)),
    arktype: /^\d{5}$/,
    typebox: T.String({pattern: '^\\d{5}$'}),
    samples: ['12345', '1234', 'abcde'],
    steps: typed('01234'),
    gives: '01234',
  },
  'a pattern with flags': {
    zod: z.string().regex(/^[a-z]+$/i),
    valibot: v.pipe(v.string(), v.regex(/^[a-z]+$/i)),
    arktype: /^[a-z]+$/i,
    samples: ['abc', 'ABC', 'A1'],
    steps: typed('ABC'),
    gives: 'ABC',
  },
  'a pattern with set notation': {
    zod: z.string().regex(new RegExp('^[\\p{L}--[a-z]]+$', 'v')),
    samples: ['ÄB', 'ab'],
    steps: typed('AB'),
    gives: 'AB',
  },
  'trimmed text': {
    zod: z.string().trim().min(2).max(2),
    valibot: v.pipe(v.string(), v.trim(), v.length(2)),
    arktype: type('string.trim').to('string == 2'),
    samples: [' ab ', 'a ', 'abc'],
    steps: typed(' ab '),
    gives: ' ab ',
  },
  'text in upper case': {
    zod: z
      .string()
      .toUpperCase()
      .regex(/^[A-Z]+$/),
    valibot: v.pipe(v.string(), v.toUpperCase(), v.regex(/^[A-Z]+$/)),
    samples: ['ab', 'a1'],
    steps: typed('ab'),
    gives: 'ab',
  },
  'a prefix': {
    zod: z.string().startsWith('a.'),
    valibot: v.pipe(v.string(), v.startsWith('a.')),
    samples: ['a.b', 'ab'],
    steps: typed('a.b'),
    gives: 'a.b',
  },
  'an email address': {
    zod: z.email(),
    valibot: v.pipe(v.string(), v.email()),
    arktype: 'string.email',
    typebox: T.String({format: 'email'}),
    samples: ['ada@example.com', 'ada', 'a b@example.com'],
    steps: typed('ada@example.com'),
    gives: 'ada@example.com',
  },
  'a URL': {
    zod: z.url(),
    valibot: v.pipe(v.string(), v.url()),
    arktype: 'string.url',
    typebox: T.String({format: 'uri'}),
    samples: ['https://example.com/a?b', 'example'],
    steps: typed('https://example.com'),
    gives: 'https://example.com',
  },
  'a URL as browsers read it': {
    zod: z.url(),
    valibot: v.pipe(v.string(), v.url()),
    arktype: 'string.url',
    samples: ['https://example.com/a b', 'https://'],
  },
  'a UUID': {
    zod: z.uuid(),
    valibot: v.pipe(v.string(), v.uuid()),
    arktype: 'string.uuid',
    typebox: T.String({format: 'uuid'}),
    samples: [UUID, UUID.slice(1)],
    steps: typed(UUID),
    gives: UUID,
  },
  'an IP address': {
    zod: z.ipv4(),
    valibot: v.pipe(v.string(), v.ipv4()),
    arktype: 'string.ip.v4',
    typebox: T.String({format: 'ipv4'}),
    samples: ['192.0.2.1', '192.0.2.256'],
    steps: typed('192.0.2.1'),
    gives: '192.0.2.1',
  },
  'an ISO date': {
    zod: z.iso.date(),
    valibot: v.pipe(v.string(), v.isoDate()),
    typebox: T.String({format: 'date'}),
    samples: ['2024-02-29', '2023-02-30', 'soon'],
    steps: [['pick', '', '2024-03-05']],
    gives: '2024-03-05',
  },
  'a time without seconds': {
    zod: z.iso.time({precision: -1}),
    valibot: v.pipe(v.string(), v.isoTime()),
    samples: ['09:30', '09:30:00', '25:00'],
    steps: [['pick', '', '09:30']],
    gives: '09:30',
  },
  'a time with seconds': {
    zod: z.iso.time({precision: 0}),
    valibot: v.pipe(v.string(), v.isoTimeSecond()),
    samples: ['09:30', '09:30:15'],
    steps: [['pick', '', '09:30:15']],
    gives: '09:30:15',
  },
  'a local date and time': {
    zod: z.iso.datetime({local: true}),
    valibot: v.pipe(v.string(), v.isoDateTime()),
    samples: ['2024-03-05T10:30', '2024-03-05T10:30:00Z', '2024-03-05'],
    steps: [['pick', '', '2024-03-05T10:30']],
    gives: '2024-03-05T10:30',
  },
  'a timestamp': {
    zod: z.iso.datetime(),
    valibot: v.pipe(v.string(), v.isoTimestamp()),
    arktype: 'string.date.iso',
    typebox: T.String({format: 'date-time'}),
    samples: [AT.toJSON(), '2024-03-05T10:30:00+01:00', 'soon'],
    steps: [['pickInstant', '', AT]],
    gives: '2024-03-05T10:30:00Z',
  },
  'a number in a range': {
    zod: z.number().gt(0).max(10),
    valibot: v.pipe(v.number(), v.gtValue(0), v.maxValue(10)),
    arktype: '0 < number <= 10',
    typebox: T.Number({exclusiveMinimum: 0, maximum: 10}),
    samples: [0, 0.1, 10, 10.5, '5', NaN],
    steps: typed('2.5'),
    gives: 2.5,
  },
  'an integer': {
    zod: z.int(),
    valibot: v.pipe(v.number(), v.integer()),
    arktype: 'number.integer',
    typebox: T.Integer(),
    samples: [-3, 1.5, 2 ** 60],
    steps: typed('-3'),
    gives: -3,
  },
  'a multiple': {
    zod: z.number().multipleOf(5),
    valibot: v.pipe(v.number(), v.multipleOf(5)),
    arktype: 'number % 5',
    typebox: T.Number({multipleOf: 5}),
    samples: [15, 7],
    steps: typed('15'),
    gives: 15,
  },
  cents: {
    zod: z.number().multipleOf(0.01),
    valibot: v.pipe(v.number(), v.multipleOf(0.01)),
    samples: [0.02, 19.99, 0.1 + 0.2, 0.001],
  },
  'a coerced number': {zod: z.coerce.number().min(1), samples: [2, '2', 'x', 0], steps: typed('2'), gives: 2},
  'a number parsed from text': {
    zod: z.string().transform(Number).pipe(z.number().min(3)),
    valibot: v.pipe(v.string(), v.transform(Number), v.number(), v.minValue(3)),
    arktype: type('string.numeric.parse').to('number >= 3'),
    samples: ['5', '2', 'x', 5],
    steps: typed('5'),
    gives: '5',
  },
  'a rule of the author’s': {
    zod: z.number().refine(isEven),
    valibot: v.pipe(v.number(), v.check(isEven)),
    arktype: type('number').narrow(isEven),
    samples: [2, 3],
    steps: typed('4'),
    gives: 4,
  },
  'an async rule': {
    zod: z.number().refine(async (n) => await isEven(n)),
    valibot: v.pipeAsync(
      v.number(),
      v.checkAsync(async (n) => await isEven(n)),
    ),
    samples: [2, 3, 'a'],
    steps: typed('4'),
    gives: 4,
  },
  'a custom type': {
    zod: z.custom((value) => value === 7),
    valibot: v.custom((value) => value === 7),
    arktype: type('unknown').narrow((value) => value === 7),
    samples: [7, 8, undefined],
    steps: typed('7'),
    gives: 7,
  },
  'a fallback': {
    zod: z.number().catch(0),
    valibot: v.fallback(v.number(), 0),
    samples: [1, 'x', undefined],
    isLenient: true,
  },
  'a boolean': {
    zod: z.boolean(),
    valibot: v.boolean(),
    arktype: 'boolean',
    typebox: T.Boolean(),
    samples: [true, false, 'true'],
    steps: [['tick', '']],
    gives: true,
  },
  'a consent': {
    zod: z.literal(true),
    valibot: v.literal(true),
    arktype: 'true',
    typebox: T.Literal(true),
    samples: [true, false],
    steps: [['tick', '']],
    gives: true,
  },
  'an enum': {
    zod: z.enum(['red', 'green']),
    valibot: v.picklist(['red', 'green']),
    arktype: "'red' | 'green'",
    typebox: T.Enum(['red', 'green']),
    samples: ['red', 'blue'],
    steps: [['choose', '', 'Green']],
    gives: 'green',
  },
  'an enum of numbers': {
    zod: z.literal([1, 2]),
    valibot: v.picklist([1, 2]),
    arktype: '1 | 2',
    typebox: T.Union([T.Literal(1), T.Literal(2)]),
    samples: [1, 3, '1'],
    steps: [['choose', '', '2']],
    gives: 2,
  },
  'an enum of bigints': {
    zod: z.literal([1n, 2n]),
    valibot: v.picklist([1n, 2n]),
    arktype: '1n | 2n',
    samples: [1n, 3n, 1],
    steps: [['choose', '', '2']],
    gives: 2n,
  },
  'a nullable number': {
    zod: z.number().nullable(),
    valibot: v.nullable(v.number()),
    arktype: 'number | null',
    typebox: T.Union([T.Number(), T.Null()]),
    samples: [1, null, undefined, 'a'],
    steps: [...typed('1'), ...typed('')],
    gives: null,
  },
  'an optional text': {
    zod: z.string().min(2).optional(),
    valibot: v.optional(v.pipe(v.string(), v.minLength(2))),
    arktype: ['string >= 2', '?'],
    typebox: T.Optional(T.String({minLength: 2})),
    samples: [undefined, 'ab', 'a', null],
    steps: [...typed('a'), ...typed('')],
    gives: undefined,
  },
  'a default': {
    zod: z.number().default(3),
    valibot: v.optional(v.number(), 3),
    arktype: 'number = 3',
    samples: [undefined, 1, 'a'],
    steps: [],
    gives: 3,
  },
  'a date': {
    zod: z.date(),
    valibot: v.date(),
    arktype: 'Date',
    samples: [AT, new Date(NaN), AT.toJSON(), undefined],
    steps: [['pickInstant', '', AT]],
    gives: AT,
  },
  'a coerced date': {
    zod: z.coerce.date(),
    samples: [AT, '2024-03-05', 0, 'soon'],
    steps: [['pickInstant', '', AT]],
    gives: AT,
  },
  'a day as a date': {
    zod: z.date().meta({format: 'date'}),
    samples: [AT, 5],
    steps: [['pick', '', '2024-03-05']],
    gives: new Date('2024-03-05'),
  },
  'a date with a limit': {
    zod: z.date().min(AT),
    valibot: v.pipe(v.date(), v.minValue(AT)),
    arktype: type('Date').atOrAfter(AT),
    samples: [AT, new Date(+AT - 1)],
  },
  'a nullable date': {
    zod: z.date().nullable(),
    valibot: v.nullable(v.date()),
    arktype: 'Date | null',
    samples: [AT, null, 5],
    steps: [['pickInstant', '', AT]],
    gives: AT,
  },
  'a bigint': {
    zod: z.bigint(),
    valibot: v.bigint(),
    arktype: 'bigint',
    samples: [5n, 5, '5'],
    steps: typed('12345678901234567890'),
    gives: 12345678901234567890n,
  },
  'a bigint with a limit': {
    zod: z.int64().min(1n),
    valibot: v.pipe(v.bigint(), v.minValue(1n)),
    samples: [1n, 0n, 2n ** 64n],
    steps: typed('1'),
    gives: 1n,
  },
  'a set': {
    zod: z.set(z.string().min(2)).min(1),
    valibot: v.pipe(v.set(v.pipe(v.string(), v.minLength(2))), v.minSize(1)),
    samples: [new Set(['ab']), new Set(), new Set(['a']), ['ab']],
    steps: added('ab', 'abc'),
    gives: new Set(['ab', 'abc']),
  },
  'a set of members': {
    zod: z.set(z.enum(['red', 'green'])),
    valibot: v.set(v.picklist(['red', 'green'])),
    samples: [new Set(['red']), new Set(['blue'])],
    steps: [['tick', '']],
    gives: new Set(['red']),
  },
  'a set of anything': {
    zod: z.instanceof(Set),
    valibot: v.instance(Set),
    arktype: 'Set',
    samples: [new Set([1]), [1]],
    steps: added('1'),
    gives: new Set([1]),
  },
  'a map': {
    zod: z.map(z.string(), z.number()),
    valibot: v.map(v.string(), v.number()),
    samples: [new Map([['a', 1]]), new Map([['a', 'b']]), {a: 1}],
    steps: [
      ['push', '', 'Add'],
      ['keys', '', 'a', 'Tab', '1'],
    ],
    gives: new Map([['a', 1]]),
  },
  'a map by number': {
    zod: z.map(z.number(), z.string()),
    valibot: v.map(v.number(), v.string()),
    samples: [new Map([[1, 'a']]), new Map([['a', 'a']])],
    steps: [
      ['push', '', 'Add'],
      ['type', '/0/0', '1'],
      ['type', '/0/1', 'a'],
    ],
    gives: new Map([[1, 'a']]),
  },
  'a file': {
    zod: z.file(),
    valibot: v.file(),
    arktype: 'File',
    samples: [new File(['a'], 'a.txt'), 'a.txt'],
    isPosted: false,
  },
  'a list': {
    zod: z.array(z.number()).min(1).max(2),
    valibot: v.pipe(v.array(v.number()), v.minLength(1), v.maxLength(2)),
    arktype: '1 <= number[] <= 2',
    typebox: T.Array(T.Number(), {minItems: 1, maxItems: 2}),
    samples: [[1], [], [1, 2, 3], ['a']],
    steps: added('1', '2'),
    gives: [1, 2],
  },
  'a tuple': {
    zod: z.tuple([z.string(), z.number()]),
    valibot: v.tuple([v.string(), v.number()]),
    arktype: type(['string', 'number']),
    typebox: T.Tuple([T.String(), T.Number()]),
    samples: [['a', 1], ['a'], [1, 'a'], ['a', 1, 2]],
    steps: [
      ['type', '/0', 'a'],
      ['type', '/1', '1'],
    ],
    gives: ['a', 1],
  },
  'a record': {
    zod: z.record(z.string(), z.number()),
    valibot: v.record(v.string(), v.number()),
    arktype: 'Record<string, number>',
    typebox: T.Record(T.String(), T.Number()),
    samples: [{}, {a: 1}, {a: 'b'}],
    steps: [
      ['push', '', 'Add'],
      ['keys', '', 'a', 'Tab', '1'],
    ],
    gives: {a: 1},
  },
  'a closed object': {
    zod: z.strictObject({a: z.string()}),
    valibot: v.strictObject({a: v.string()}),
    arktype: {'+': 'reject', a: 'string'},
    typebox: T.Object({a: T.String()}, {additionalProperties: false}),
    samples: [{a: 'a'}, {}, {a: 'a', b: 1}],
    steps: [['type', '/a', 'a']],
    gives: {a: 'a'},
  },
  'an intersection': {
    zod: z.intersection(z.object({a: z.string()}), z.object({b: z.number()})),
    valibot: v.intersect([v.object({a: v.string()}), v.object({b: v.number()})]),
    arktype: type({a: 'string'}).and({b: 'number'}),
    typebox: T.Intersect([T.Object({a: T.String()}), T.Object({b: T.Number()})]),
    samples: [{a: 'a', b: 1}, {a: 'a'}],
    steps: [
      ['type', '/a', 'a'],
      ['type', '/b', '1'],
    ],
    gives: {a: 'a', b: 1},
  },
  'text or a number': {
    zod: z.union([z.string().min(2), z.number()]),
    valibot: v.union([v.pipe(v.string(), v.minLength(2)), v.number()]),
    arktype: 'string >= 2 | number',
    typebox: T.Union([T.String({minLength: 2}), T.Number()]),
    samples: ['ab', 1, 'a', true],
    steps: [['choose', '', 'Number'], ...typed('5')],
    gives: 5,
  },
  'a date or a boolean': {
    zod: z.union([z.boolean(), z.date()]),
    valibot: v.union([v.boolean(), v.date()]),
    arktype: 'boolean | Date',
    samples: [AT, true, 'soon'],
  },
  'a tagged union': {
    zod: z.discriminatedUnion('kind', [
      z.object({kind: z.literal('cat'), lives: z.int()}),
      z.object({kind: z.literal('dog'), chip: z.bigint()}),
    ]),
    valibot: v.variant('kind', [
      v.object({kind: v.literal('cat'), lives: v.number()}),
      v.object({kind: v.literal('dog'), chip: v.bigint()}),
    ]),
    arktype: type({kind: "'cat'", lives: 'number'}).or({kind: "'dog'", chip: 'bigint'}),
    samples: [{kind: 'cat', lives: 9}, {kind: 'dog', chip: 1n}, {kind: 'dog', lives: 9}, {kind: 'eel'}],
    steps: [
      ['choose', '', 'Dog'],
      ['type', '/chip', '7'],
    ],
    gives: {kind: 'dog', chip: 7n},
  },
};

const standard = (schema) => ({
  schema,
  accepts: async (value) => !(await schema['~standard'].validate(value)).issues,
});

/** Each makes a model whose one property, `it`, has the type. */
const LIBRARIES = {
  zod: (it) => standard(z.object({it})),
  valibot: (it) => standard(toStandardJsonSchema(it.async ? v.objectAsync({it}) : v.object({it}))),
  arktype: (it) => standard(type({it})),
  typebox(it) {
    const schema = T.Object({it});
    return {schema, accepts: (value) => Check(schema, value)};
  },
};

export const modelWith = (it) => (it === undefined ? {} : {it});

export const TYPES = Object.entries(ROWS).flatMap(([name, row]) =>
  Object.entries(LIBRARIES)
    .filter(([library]) => library in row)
    .map(([library, modelOf]) => ({
      ...row,
      library,
      name: `${name} in ${library}`,
      ...modelOf(row[library]),
    })),
);

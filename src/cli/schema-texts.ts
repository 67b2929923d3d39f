import {BLANK_LABELS} from '../enums/member.js';
import {humanize} from '../localize/humanize.js';
import {memberKeys} from '../localize/labels.js';
import type {Branch} from '../schema/unions/branches.js';
import {choicesOf} from '../schema/unions/choices.js';
import {constantOf} from '../schema/constants.js';
import {fieldKeys, sourceLabelOf} from '../schema/field-labels.js';
import type {Field} from '../schema/field.js';
import {SchemaError} from '../schema/schema-error.js';
import {propertyField} from '../schema/structure.js';

/** A text that a form shows, or a place where a catalog may give it one. */
export interface SchemaText {
  /** Nothing for a description or placeholder that the schema does not give. */
  source: string | undefined;
  /** Every key under which it is looked up, best first. */
  keys: string[];
  /** Its `x-i18n` key, or else one key for each type that holds it. Without any, it shares its keys. */
  ownKeys: string[];
  /** What it is, for a translator. */
  note: string;
}

const isText = (text: unknown): text is string => typeof text === 'string' && text !== '';

function textAt(
  keys: readonly (string | undefined)[],
  source: string | undefined,
  ownKeys: string[],
  note: string,
): SchemaText {
  return {source: source || undefined, keys: [...keys, source].filter(isText), ownKeys, note};
}

const ownKeysOf = (i18n: string | undefined, types: readonly string[], name: string, suffix: string) =>
  i18n ? [i18n + suffix] : types.map((type) => `${type}.${name}${suffix}`);

const plainTexts = (sources: unknown[], note: string) =>
  sources.filter(isText).map((source) => textAt([], source, [], note));

function fieldTexts(field: Field): SchemaText[] {
  const {name, i18n, ownerTypes, typeName} = field;
  const subject = name ? [ownerTypes[0], name].filter(Boolean).join('.') : (typeName ?? 'a value');
  const sources = [
    ['', 'Label', sourceLabelOf(field)],
    ['.description', 'Description', field.description],
    ['.placeholder', 'Placeholder', field.placeholder],
  ] as const;
  return [
    ...sources.map(([suffix, role, source]) =>
      textAt(
        fieldKeys(field, suffix),
        source,
        ownKeysOf(i18n, name ? ownerTypes : [], name, suffix),
        `${role} of ${subject}`,
      ),
    ),
    ...plainTexts([field.group], 'Name of a group of fields'),
    ...plainTexts([field.nullText], `Shown when ${subject} has no value`),
    ...plainTexts(Object.values(field.messages ?? {}), `Error message of ${subject}`),
  ];
}

function memberTexts({enum: type, name: fieldName, baseTypes}: Field): SchemaText[] {
  const types = type?.name ? [type.name] : [];
  return (type?.members ?? []).flatMap(({name, i18n, label, description, group, value}) => {
    const keys = memberKeys(i18n, [...types, ...baseTypes], name);
    const subject = `the choice ${name} of ${type?.name ?? (fieldName || 'a list')}`;
    // These have a built-in translation.
    const source = label === BLANK_LABELS.get(value) ? undefined : label;
    return [
      textAt(keys, source, ownKeysOf(i18n, types, name, ''), `Label of ${subject}`),
      textAt(
        keys.map((key) => `${key}.description`),
        description,
        ownKeysOf(i18n, types, name, '.description'),
        `Description of ${subject}`,
      ),
      ...plainTexts([group], 'Name of a group of choices'),
    ];
  });
}

/** A chooser names a branch that has no title by its tag, unless an enum has a label for that. */
function tagTexts(field: Field): SchemaText[] {
  const tags = branchesWithin(field)
    .filter((branch) => !branch.field.title)
    .flatMap((branch) => {
      const constant = branch.tags.length ? [] : [constantOf(branch.field)];
      const unlabelled = branch.tags.filter(([name, tag]) => !propertyField(field, name)?.enum?.member(tag));
      return [...constant, ...unlabelled.map(([, tag]) => tag)];
    });
  const sources = tags.filter(isText).map((tag) => (/^\w+$/.test(tag) ? humanize(tag) : tag));
  return plainTexts(sources, `A kind of ${field.typeName ?? (field.name || 'value')}`);
}

function branchesWithin(field: Field): Branch[] {
  try {
    return choicesOf(field).flatMap(({branches}) => branches);
  } catch (error) {
    // The search for schema errors reports it, with its place.
    if (error instanceof SchemaError) return [];
    throw error;
  }
}

/** The texts of these fields and of their enums' members, each once. */
export function textsOf(fields: readonly Field[]): SchemaText[] {
  const texts = fields.flatMap((field) => [...fieldTexts(field), ...memberTexts(field), ...tagTexts(field)]);
  return [...new Map(texts.map((text) => [JSON.stringify([text.keys, text.source]), text])).values()];
}

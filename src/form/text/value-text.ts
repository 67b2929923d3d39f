import {converterFor} from '../../converters/converter-for.js';
import type {Converter} from '../../converters/converter.js';
import {hasConverter} from '../../converters/custom-converters.js';
import type {InputType} from '../../converters/draft.js';
import {jsonConverter} from '../../converters/json-converter.js';
import {TextEntry} from '../../converters/text-entry.js';
import {boolLabel} from '../../localize/bool-label.js';
import {textOf} from '../../localize/labels.js';
import {currencyCode} from '../../primitives/currency.js';
import {typeOf} from '../../primitives/json-type.js';
import {own} from '../../primitives/json.js';
import type {Field} from '../../schema/field.js';
import {fitsKind} from '../../schema/fits-kind.js';
import {MASK} from '../../schema/secrets.js';
import {inAllowedType} from '../../validation/stored-type.js';
import type {FieldNode} from '../state/field-node.js';
import {isSecret, maskedValue} from '../state/locks-and-secrets.js';
import {tagText} from './tags.js';
import {track} from '../state/reads.js';

/** The templates that read and write their text as the format of the same name does. */
const FORMAT_TEMPLATES = ['currency', 'decimal', 'percent', 'date', 'time', 'date-time', 'json'];
const MULTILINE_TEMPLATES = ['multiline', 'textarea', 'html', 'json'];

/** Whether a value is of a sort that its field's controls cannot hold, so that only JSON can show it. */
export function needsJson({field, stored: {value, draft}}: FieldNode): boolean {
  if (draft) return draft.converter === jsonConverter;
  if (value == null || fitsKind(field, value) || hasConverter(field)) return false;
  const isTyped = ['string', 'number', 'integer'].includes(field.kind);
  return !isTyped || (typeof value === 'object' && !(value instanceof Date));
}

/** The value that names a field's currency: a sibling's, or else that of a property further out. */
function currencyValue(node: FieldNode): unknown {
  const {currency} = node.field;
  if (typeof currency !== 'object') return undefined;
  for (let outer = node.parent; outer; outer = outer.parent) {
    const found = !Array.isArray(outer.value) && outer.child(currency.from);
    if (!found) continue;
    track(found, 'value');
    return found.value;
  }
  return undefined;
}

/** The ISO code of a money field's currency, where that is known. */
export function currencyOfNode(node: FieldNode): string | undefined {
  const {currency, displayFormat} = node.field;
  return currencyCode(currencyValue(node) ?? currency ?? own(displayFormat, 'currency'));
}

/** A node's converter, as the template of a name needs it. */
export function converterOfNode(
  node: FieldNode,
  template = node.field.template,
  locale = node.store.settings.locale,
): Converter {
  const {field, value, store, stored} = node;
  const isPassword = field.template === 'password' && (value == null || typeof value === 'string');
  const isUndescribed = field.kind === 'any' && !hasConverter(field) && !isPassword;
  if (template === 'json' || needsJson(node) || isUndescribed) return jsonConverter;
  const {language} = store.settings;
  const isFormat = !!template && template !== field.format && FORMAT_TEMPLATES.includes(template);
  return converterFor(isFormat ? {...field, format: template} : field, {
    language,
    locale,
    loaded: stored.startValue,
    currency: currencyValue(node),
  });
}

/** A value as a reader sees it, which is without its secrets. */
export function displayText(node: FieldNode, template?: string): string {
  const {field, store} = node;
  const {language} = store.settings;
  const value = maskedValue(node);
  if (value === MASK && isSecret(node)) return MASK;
  const tag = tagText(node);
  if (tag !== undefined) return tag;
  if (value == null && !field.enum?.member(value)) {
    if (field.nullText) return textOf(field.nullText, language);
    return field.kind === 'boolean' ? boolLabel(value, language) : '';
  }
  if (hasConverter(field) || (!field.enum && typeof value !== 'boolean'))
    return converterOfNode(node, template).display(value);
  return field.enum ? field.enum.label(value, language) : boolLabel(value, language);
}

function fixedInputType(
  {field}: FieldNode,
  converter: Converter,
  template = field.format,
): InputType | undefined {
  if (template === 'password') return 'password';
  return converter === jsonConverter || MULTILINE_TEMPLATES.includes(template ?? '') ? 'textarea' : undefined;
}

/** A node's text as it is typed into the template of a name. */
export function textEntryOf(node: FieldNode, template = node.field.template): TextEntry {
  const {value, startValue, draft} = node.stored;
  const converter = converterOfNode(node, template);
  return new TextEntry({
    value,
    loaded: startValue,
    draft,
    converter,
    locale: node.store.settings.locale,
    type: fixedInputType(node, converter, template),
  });
}

/** A value in its field's type, where it is stored in another, as "12" is for a number. */
export function convertedValue({types}: Field, value: unknown): unknown {
  const type = typeOf(value);
  const fits = types.some((allowed) => allowed === type || (allowed === 'number' && type === 'integer'));
  const result = fits ? undefined : inAllowedType(value, types);
  // A page that loaded plain JSON could not write a `bigint` back.
  return typeof result === 'bigint' ? undefined : result;
}

import {humanize} from '../localize/humanize.js';
import {hasTranslations, lookUp, memberKeys, type Keys} from '../localize/labels.js';
import type {Field} from './field.js';

/**
 * The keys of a field's label or, with a suffix, of its other texts. A root or a list's item has no name,
 * so its label goes by its type's. Its description cannot: `Product.description` is a property's label.
 */
export const fieldKeys = ({i18n, ownerTypes, name, typeName}: Field, suffix = ''): Keys =>
  (name ? memberKeys(i18n, ownerTypes, name) : [i18n, suffix ? '' : typeName]).map(
    (key) => key && key + suffix,
  );

const fieldText = (field: Field, language: string, suffix: string, sourceText?: string) =>
  hasTranslations(language) ? lookUp(language, fieldKeys(field, suffix), sourceText) : undefined;

/** A field's label before translation. */
export const sourceLabelOf = (field: Field): string =>
  field.title || humanize(field.name || field.typeName || '');

export function labelOf(field: Field, language: string): string {
  const source = sourceLabelOf(field);
  return fieldText(field, language, '', source) ?? source;
}

export const descriptionOf = (field: Field, language: string): string | undefined =>
  fieldText(field, language, '.description', field.description) ?? field.description;

export const placeholderOf = (field: Field, language: string): string | undefined =>
  fieldText(field, language, '.placeholder', field.placeholder) ?? field.placeholder;

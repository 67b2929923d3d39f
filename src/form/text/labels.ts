import {str} from '@lit/localize';
import {translator} from '../../localize/translator.js';
import {withoutMemberLines} from '../../schema/enums/enum-spellings.js';
import {descriptionOf, labelOf} from '../../schema/field-labels.js';
import {tupleLength} from '../../schema/structure.js';
import type {FieldNode} from '../state/field-node.js';

export function labelOfNode({key, parent, declared, isRow, store}: FieldNode): string {
  const {language} = store.settings;
  if (!parent || !isRow) return parent || declared.title ? labelOf(declared, language) : '';
  if (typeof key === 'string') return key;
  const position = key + 1;
  if (!declared.title) return translator(language)(str`Item ${position}`, {id: 'item'});
  const title = labelOf(declared, language);
  return key < tupleLength(parent.field) ? title : `${title} ${position.toLocaleString(language)}`;
}

export function hintOfNode({field, store}: FieldNode): string | undefined {
  const hint = descriptionOf(field, store.settings.language);
  return (hint && field.enum ? withoutMemberLines(hint) : hint) || undefined;
}

// What becomes of text that could not be read, when the form changes around it.
import {textKindOf} from '../../converters/base-converter.js';
import {isIncomplete, rereadAmount} from '../../converters/draft.js';
import type {FieldNode} from '../state/field-node.js';
import type {FormStore} from '../state/store.js';
import {converterOfNode} from '../text/value-text.js';
import {setDraft} from './set-value.js';

/** Half a date is in its picker alone, and goes with it when its field leaves the form. */
export function dropIncompleteDrafts(store: FormStore): void {
  for (const node of store.detachedDrafts)
    if (isIncomplete(node.stored.draft)) node.write({draft: undefined, errorsVisible: false});
}

/** Reads refused amounts again, as their currency may have changed. Returns the fields that have gained a value. */
export function rereadAmounts(store: FormStore): FieldNode[] {
  const read: FieldNode[] = [];
  for (const node of store.drafts) {
    const {draft} = node.stored;
    if (!draft || textKindOf(node.field) !== 'currency') continue;
    const next = rereadAmount(draft, (locale) => converterOfNode(node, draft.template, locale));
    if (!next) continue;
    setDraft(node, next);
    if (!next.parsed.ok) continue;
    if (next.wasLeft) node.write({draft: undefined});
    read.push(node);
  }
  return read;
}

import {str} from '@lit/localize';
import {html} from 'lit';
import {live} from 'lit/directives/live.js';
import {humanize} from '../../../src/localize/humanize.js';
import {labelOf} from '../../../src/localize/field-labels.js';
import {textOf} from '../../../src/localize/labels.js';
import {chooseBranch} from '../../../src/model/branch-edits.js';
import {shownFinding} from '../../../src/model/findings.js';
import {declaredIn} from '../../../src/model/model-node.js';
import type {Decision} from '../../../src/model/shape.js';
import {constantOf, type Branch} from '../../../src/schema/choices.js';
import type {Field} from '../../../src/schema/field.js';
import {itemField} from '../../../src/schema/structure.js';
import {asText} from '../../../src/values/converter.js';
import {attributes, controlAttributes} from '../../base/attribute-directives.js';
import {chrome, describedBy} from '../../base/chrome.js';
import type {Control} from '../../base/control.js';
import type {FieldContext} from '../context.js';
import {standsIn, tagIn, tagNameOf} from './branch-tags.js';

function branchLabel(context: FieldContext, branch: Branch, tagName: string | undefined): string {
  const {msg, language} = context;
  const {field} = branch;
  const tag = tagIn(branch, tagName) ?? constantOf(field);
  if (field.title) return labelOf(field, language);
  if (tag !== undefined) {
    const members = tagName === undefined ? undefined : declaredIn(context.node.declared).get(tagName)?.enum;
    return members?.member(tag)
      ? members.label(tag, language)
      : textOf(typeof tag === 'string' && /^\w+$/.test(tag) ? humanize(tag) : asText(tag), language);
  }
  if (field.typeName) return labelOf(field, language);
  switch (field.kind) {
    case 'string':
      return msg('Text', {id: 'kindText'});
    case 'integer':
    case 'number':
      return msg('Number', {id: 'kindNumber'});
    case 'boolean':
      return msg('Yes or no', {id: 'kindBoolean'});
    case 'enum':
      return msg('Option', {id: 'kindOption'});
    case 'collection':
      return msg('List', {id: 'kindList'});
    case 'any':
      return msg('Other', {id: 'kindOther'});
  }
  return msg('Details', {id: 'kindObject'});
}

/** Labels that would be alike are told apart by a property that the others lack, or else by number. */
function branchLabels(context: FieldContext, {branches}: Decision, tagName: string | undefined): string[] {
  const labels = branches.map((branch) => branchLabel(context, branch, tagName));
  return branches.map(({field}, index) => {
    const label = labels[index] ?? '';
    const alike = branches.filter((_, other) => other !== index && labels[other] === label);
    if (!alike[0]) return label;
    if (field.kind === 'collection') {
      const item = {...branches[index], field: itemField(field, 0), tags: []} as Branch;
      const itemsAre = (other: Field) =>
        itemField(other, 0).kind === item.field.kind &&
        constantOf(itemField(other, 0)) === constantOf(item.field);
      if (!alike.some((other) => itemsAre(other.field)))
        return `${label} (${branchLabel(context, item, undefined)})`;
    }
    const distinct = [...declaredIn(field).values()].find(({name}) =>
      alike.every((other) => !declaredIn(other.field).has(name)),
    );
    return `${label} (${distinct ? labelOf(distinct, context.language) : index + 1})`;
  });
}

/** The select for one choice that a field leaves open. */
export function chooser(context: FieldContext, decision: Decision, position: number): unknown {
  const {node, msg, language, view} = context;
  const label = context.label || msg('Value', {id: 'value'});
  const {branches, chosen} = decision;
  const id = `${context.id}-choice${position}`;
  const tagName = tagNameOf(decision);
  const isTag = standsIn(node, decision, tagName);
  const tagNode = isTag ? node.child(tagName) : undefined;
  const tagField = tagNode?.field ?? (isTag && branches[0] && declaredIn(branches[0].field).get(tagName));
  if (tagNode) context.site.watch(tagNode);
  const finding = tagNode && shownFinding(tagNode);
  const captions = {
    label: tagField
      ? labelOf({...tagField, title: declaredIn(node.declared).get(tagField.name)?.title}, language)
      : msg(str`Type of ${label}`, {id: 'typeOf'}),
    labelHidden: !tagField && !!node.parent,
    error: finding && view.editor?.issueOf(finding).message,
  };
  const outer = context.control;
  const control: Control = {
    ...outer,
    id,
    labelId: `${id}-label`,
    attributes: undefined,
    describedBy: describedBy(id, captions) ?? (chosen ? undefined : outer.describedBy),
    invalid: !!finding || (!chosen && outer.invalid),
    disabled: outer.disabled || outer.readonly,
  };
  const pick = (event: Event) =>
    chooseBranch(node, decision, branches[Number((event.target as HTMLSelectElement).value)]);
  const canClear =
    !chosen || (!position && !!node.parent && !node.isRow && (!node.field.required || node.field.nullable));
  const select = html`<select part="control" ${controlAttributes(control)} @change=${pick}>
    <option value="-1" .selected=${live(!chosen)} ?hidden=${!canClear} ?disabled=${!canClear}>
      ${msg('Not set', {id: 'notSet'})}
    </option>
    ${branchLabels(context, decision, tagName).map((text, index) => html`<option value=${index} .selected=${live(branches[index]?.node === chosen?.node)}>${text}</option>`)}
  </select>`;
  return chrome(
    control,
    captions,
    select,
    attributes({part: 'field chooser', 'data-path': tagNode?.pointer}),
  );
}

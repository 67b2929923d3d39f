import {html} from 'lit';
import type {TemplateContext} from '../../internal/render/template.js';
import {chunksOf, isSkippable, keyed} from '../chunks.js';
import {isProperty} from '../columns.js';
import {groupsOf} from '../groups.js';
import {displayPassword, noValue} from './text.js';

/** An object or a dictionary as description lists, one for each group. */
export function displayObject(context: TemplateContext): unknown {
  const members = context.value == null ? [] : context.childFields;
  // The keys and the branch of a secret are as much its data as the values are.
  const showsData = context.choosers.length > 0 || !members.every(isProperty);
  if (showsData && context.secret === 'whole') return displayPassword(context);
  if (!members.length) return noValue(context);
  return groupsOf(members).map(({name, fields}) => {
    const lists = chunksOf(fields).map(
      (chunk) =>
        html`<dl part="list" ?data-skippable=${isSkippable(context, chunk)}>
          ${keyed(chunk, (member) => context.child(member, {mode: 'entry'}))}
        </dl>`,
    );
    return name
      ? html`<div part="named" role="group" aria-label=${name}>
          <div part="legend" aria-hidden="true">${name}</div>
          ${lists}
        </div>`
      : lists;
  });
}

import {str} from '@lit/localize';
import {html, nothing} from 'lit';
import type {FormEngine} from '../../src/form/engine/engine.js';
import {inFormOrder, type FieldIssue} from '../../src/form/issues/field-issue.js';
import {toIssue} from '../../src/form/issues/issue-messages.js';
import {visibleIssue} from '../../src/form/issues/node-issues.js';
import type {FieldNode} from '../../src/form/state/field-node.js';
import {labelOfNode} from '../../src/form/text/labels.js';
import {translator} from '../../src/localize/translator.js';
import {revealControl, wrapperOf} from '../internal/render/reveal-control.js';
import type {RenderScheduler} from '../internal/render/scheduler.js';

const MAX_LISTED = 20;

const trailOf = (node: FieldNode): string[] =>
  node.parent ? [...trailOf(node.parent), labelOfNode(node)] : [];

/** A field has one line, and the form as a whole one for each of its issues. */
const isListed = (issue: FieldIssue) =>
  issue.node.parent
    ? issue === visibleIssue(issue.node)
    : issue.node.stored.errorsVisible || issue.showImmediately;

function summaryItem(issue: FieldIssue, scheduler: RenderScheduler): unknown {
  const {node} = issue;
  // The labels and the message may each be in another script.
  const trail = trailOf(node);
  const labels = trail.map((label, index) => html`${index ? ' › ' : ''}<bdi>${label}</bdi>`);
  const text = html`${labels}${trail.some(Boolean) ? ': ' : ''}<bdi>${toIssue(issue).message}</bdi>`;
  const follow = (event: Event) => {
    event.preventDefault();
    revealControl(scheduler, node)?.focus();
  };
  return html`<li>
    ${node.parent && wrapperOf(scheduler, node) ? html`<a part="summary-link" href="#${node.pointer}" @click=${follow}>${text}</a>` : text}
  </li>`;
}

/** The errors of a failed submit, as links to their fields. */
export function summary(
  id: string,
  {validation, store: {settings}, isRefused}: FormEngine,
  scheduler: RenderScheduler,
): unknown {
  if (!isRefused) return nothing;
  const msg = translator(settings.language);
  const issues = inFormOrder(validation.issues.filter(isListed));
  const count = issues.length;
  const rest = count - MAX_LISTED;
  if (!count) return nothing;
  const list = html`<ul part="summary-list">
    ${issues.slice(0, MAX_LISTED).map((issue) => summaryItem(issue, scheduler))}${rest > 0 ? html`<li>${msg(str`And ${rest} more`, {id: 'more'})}</li>` : nothing}
  </ul>`;
  return html`<div part="summary" role="group" aria-labelledby="${id}-summary" tabindex="-1">
    <strong part="summary-title" id="${id}-summary" role="alert"
      >${msg(str`${count} {one:problem|other:problems} to fix`, {id: 'problems'})}</strong
    >
    ${list}
  </div>`;
}

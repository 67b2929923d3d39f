import {equal, own} from '../../primitives/json.js';
import {isEditable} from '../../schema/structure.js';
import type {Issue} from '../../validation/issue.js';
import type {FieldNode} from '../state/field-node.js';
import type {SentRecord} from '../state/sent-record.js';
import type {FormStore} from '../state/store.js';
import type {FieldIssue} from './field-issue.js';
import {nodeWithControl} from './place-issue.js';

/** A server's issue, with the value that it was made about. */
interface Pinned {
  issue: Issue;
  node: FieldNode;
  value: unknown;
}

const holds = ({node, value}: Pinned) => node.isAttached && (!node.parent || equal(node.value, value));

const gistOf = (pinned: readonly Pinned[]) =>
  pinned.map(({issue, node}) => [{...issue, path: undefined}, node.id]);

/** A server's errors. Each stays on its field, wherever that moves, until the value that it was made about changes. */
export class ServerIssues {
  #pinned: Pinned[] = [];

  /** Replaces them all, and tells whether that changed any. `sent` is the record that their paths are in. */
  set(store: FormStore, issues: readonly Issue[], sent?: SentRecord): boolean {
    const before = this.#pinned;
    this.#pinned = issues
      .flatMap((issue) => {
        const path = sent ? sent.pathNow(store.root, issue.path) : issue.path;
        if (!path) return [];
        const node = nodeWithControl(store, path);
        const value = sent ? issue.path.slice(0, node.path.length).reduce(own, sent.forms.json) : node.value;
        return {issue, node, value};
      })
      .filter(holds);
    return !equal(gistOf(before), gistOf(this.#pinned));
  }

  /** Moves them to the fields of a new schema. */
  moveTo(store: FormStore): void {
    this.#pinned = this.#pinned.map((pinned) => ({
      ...pinned,
      node: nodeWithControl(store, pinned.node.path),
    }));
  }

  /** Ends those that no edit would end: the whole form's, and those of fields that cannot be edited. */
  dropUneditable(): void {
    this.#pinned = this.#pinned.filter(({node}) => node.parent && isEditable(node.field));
  }

  /** Those that still hold. They never block a submit, since only the server can say whether they hold next time. */
  current(): FieldIssue[] {
    this.#pinned = this.#pinned.filter(holds);
    return this.#pinned.map(({issue, node}) => ({
      ...issue,
      node,
      path: node.path,
      showImmediately: true,
      isFromServer: true,
      nonBlocking: true,
    }));
  }
}

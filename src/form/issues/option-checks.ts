import {optionsFailedMessage} from '../../validation/messages/control-messages.js';
import {nodesNotInOptions, onOptionsSettled, promisedOptionsOf} from '../options/field-options.js';
import type {FieldNode} from '../state/field-node.js';
import type {FormStore} from '../state/store.js';
import type {FieldIssue} from './field-issue.js';

const statusOf = (node: FieldNode) => promisedOptionsOf(node)?.status;

/** Checks values against the options that the page gives. A value is pending while its list loads. */
export class OptionChecks {
  #pendingNodes: readonly FieldNode[] = [];
  readonly #onResult: () => void;

  constructor(onResult: () => void) {
    this.#onResult = onResult;
  }

  get pendingNodes(): readonly FieldNode[] {
    return this.#pendingNodes;
  }

  update(store: FormStore): FieldIssue[] {
    onOptionsSettled(store, this.#onResult);
    const nodes = nodesNotInOptions(store);
    this.#pendingNodes = nodes.filter((node) => statusOf(node) === 'loading');
    return nodes
      .filter((node) => statusOf(node) !== 'loading')
      .map((node) => ({
        node,
        path: node.path,
        keyword: 'enum',
        params: {},
        ...(statusOf(node) === 'failed'
          ? {message: optionsFailedMessage(store.settings.language)}
          : {showImmediately: true}),
      }));
  }

  /** The form is about to be sent, so the lists that have failed to load are asked for again. */
  flush(store: FormStore): void {
    for (const node of nodesNotInOptions(store)) promisedOptionsOf(node)?.retry();
  }
}

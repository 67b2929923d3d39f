import {isEmpty} from '../../primitives/json.js';
import {makeErrorsVisible} from '../edits/visits.js';
import type {FormValidation} from '../issues/form-validation.js';
import type {FieldNode} from '../state/field-node.js';

const isFilledIn = ({value}: FieldNode): boolean =>
  !isEmpty(value) && value !== false && (typeof value !== 'object' || Object.keys(value ?? {}).length > 0);

/**
 * Shows what a person's edit has made wrong elsewhere, such as an end that is now before the start, once they have left
 * the field. A field that is still to be filled in waits for its own turn.
 */
export class CausedIssues {
  readonly #validation: FormValidation;
  /** The edits whose results are not all known, with the nodes that had issues before them. */
  #edits: {edited: Set<FieldNode>; faultyBefore: Set<FieldNode>; isLeft: boolean} | undefined;

  constructor(validation: FormValidation) {
    this.#validation = validation;
  }

  beforeEdit(node: FieldNode): void {
    this.#edits ??= {
      edited: new Set(),
      faultyBefore: new Set(this.#validation.blockingIssues.map((issue) => issue.node)),
      isLeft: false,
    };
    this.#edits.edited.add(node);
  }

  afterLeaving(node: FieldNode): void {
    if (this.#edits?.edited.has(node)) this.#edits.isLeft = true;
    this.reveal();
  }

  /** Also called for each result that comes later. */
  reveal(): void {
    if (!this.#edits?.isLeft) return;
    const {edited, faultyBefore} = this.#edits;
    // A group that is being worked in, and a row that has just been added, show their errors when they are left.
    const isElsewhere = (node: FieldNode) =>
      [...edited].every((own) => !own.contains(node) && !node.contains(own));
    for (const {node} of this.#validation.blockingIssues)
      if (!faultyBefore.has(node) && isFilledIn(node) && isElsewhere(node)) makeErrorsVisible(node, true);
    if (!this.#validation.pending) this.clear();
  }

  clear(): void {
    this.#edits = undefined;
  }
}

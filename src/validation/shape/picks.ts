import type {SchemaNode} from '../../schema/documents/schema-node.js';

/** What an editor remembers of one choice or condition, so that its form does not change under a person's typing. */
export interface Picked {
  /** The id of the branch in use, or `null` where a person has chosen none. */
  readonly branch?: string | null;
  /** The ids of the other branches of an `anyOf` that are shown beside it. */
  readonly companions?: readonly string[];
  /** The value came with data that only a waiting schema describes, so that schema is shown from the start. */
  readonly showsWaiting?: boolean;
  /** The value came as another subtype than its field names, so all subtypes are on offer. */
  readonly offersAllSubtypes?: boolean;
}

/** A choice is known by its id, and a condition by the schema that holds its `if`. */
export type PickKey = string | SchemaNode;

export type Picks = ReadonlyMap<PickKey, Picked>;

export const NO_PICKS: Picks = new Map();

/** The same picks, with another branch in use for one choice. With `undefined`, the value picks it again. */
export const withBranch = (picks: Picks, choiceId: string, branch: Picked['branch']): Picks =>
  new Map(picks).set(choiceId, {...picks.get(choiceId), branch, companions: undefined});

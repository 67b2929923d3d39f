import type {Draft} from '../../converters/draft.js';
import type {JsonObject} from '../../primitives/json.js';
import type {Field, FieldKind} from '../../schema/field.js';
import type {Picks} from '../../validation/shape/picks.js';
import type {FieldNode} from './field-node.js';

export type Key = string | number;

/** All that is stored of one field. Only the actions in `edits/` write it, and the rest is derived from it. */
export interface StoredField {
  /** Its name or position in its parent. */
  readonly key: Key;
  /** Its key in the loaded record. A row that has been added since has none. */
  readonly loadedKey: Key | undefined;
  /** What the schema says of it, before its own branches and conditions apply. */
  readonly declared: Field;
  /** In its JSON form. */
  readonly value: unknown;
  /** The value that it started with. An edit keeps that value's spelling, and its way to be empty. */
  readonly startValue: unknown;
  /** Its field for that value, once the value has changed. */
  readonly startField?: Field;
  /** What a missing object held when an edit of a member brought it into being. */
  readonly createdAs?: JsonObject;
  readonly picks?: Picks;
  readonly draft?: Draft;
  /** For a dictionary's entry: a key that is being typed, or that another entry has. */
  readonly keyDraft?: {readonly text: string; readonly isComplete: boolean};
  /** The order of every key that its object has had, so that one that is cleared and typed again keeps its place. */
  readonly keyOrder?: ReadonlySet<string>;

  /** It, or a field within it, has been edited. */
  readonly isEdited?: boolean;
  /** It, or a field within it, has been left. */
  readonly touched?: boolean;
  /** It has been left since its last edit, or the form has been submitted. */
  readonly errorsVisible?: boolean;

  /** A condition has taken it out of its object. It keeps its value for its return. */
  readonly hidden?: boolean;
  /** By the branch's id. The one that was left longest ago comes first. */
  readonly leftBranches?: ReadonlyMap<string, LeftBranch>;
  /** The branch in use as it was when it was last chosen. */
  readonly arrival?: Pick<LeftBranch, 'value' | 'entered'>;
  /** The properties that a condition has replaced with another of the same name, by their fields. */
  readonly leftProperties?: ReadonlyMap<Field, FieldNode>;
  /** The oldest comes first. */
  readonly removals?: readonly Removal[];
}

/** A branch of a union as the person left it. */
export interface LeftBranch {
  readonly field: Field;
  readonly value: unknown;
  readonly draft?: Draft;
  readonly members?: ReadonlyMap<string, FieldNode>;
  readonly rows?: readonly FieldNode[];
  /** The properties that held only their defaults. */
  readonly defaulted: readonly string[];
  /** Those that were filled in while it was in use. */
  readonly entered: readonly string[];
}

/** Where a row stands among the rows. An entry also has a place among its object's keys. */
export interface RowPlace {
  readonly index: number;
  readonly keyIndex?: number;
}

/** A removal that can be undone. A row's list keeps it, and a property keeps its own. */
export interface Removal {
  readonly node: FieldNode;
  readonly value: unknown;
  readonly place?: RowPlace;
  /** The entries that were waiting for a key and got it by the removal, with the keys that they had. */
  readonly formerKeys?: ReadonlyMap<FieldNode, string>;
  readonly label: string;
  /** The kind of the field that keeps it. In a branch of another kind it cannot be undone. */
  readonly kind: FieldKind;
}

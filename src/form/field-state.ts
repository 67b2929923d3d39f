import type {InputState, TextChange} from '../converters/text-entry.js';
import type {EnumOptionsSource} from '../enums/options.js';
import type {Field} from '../schema/field.js';
import type {Issue} from '../validation/issue.js';
import type {Chooser} from './choosers.js';
import type {KeyInput} from './entry-keys.js';
import type {FieldActions} from './field-actions.js';
import type {FieldOption} from './field-options.js';

/** Where a field stands. A `tag` is a property that its object's chooser sets, and a `position` is a tuple's. */
export type FieldPlace = 'root' | 'property' | 'tag' | 'item' | 'position' | 'entry';

/** All that there is to show of one field, in the reader's language, and all that a person can do to it. */
export interface FieldState<Value = unknown> {
  readonly field: Field;
  /** Unique, and the same when a row moves. */
  readonly key: string;
  readonly path: readonly (string | number)[];
  readonly pointer: string;
  readonly place: FieldPlace;
  readonly value: Value | null | undefined;
  /** The value before any edit. */
  readonly loadedValue: Value | null | undefined;
  /** The value as a reader would see it. */
  readonly text: string;
  readonly label: string;
  readonly hint: string | undefined;
  readonly placeholder: string | undefined;
  /** The name of its `x-group`. */
  readonly group: string | undefined;
  /** Whether it needs a value. One that may be `null` does not. */
  readonly required: boolean;
  readonly disabled: boolean;
  readonly readonly: boolean;
  /** Whether the value is a secret, or has one within it. `text` has masks in their place. */
  readonly secret: 'whole' | 'part' | undefined;
  /** A person's edit. `undefined`, `null` and `''` empty the field. */
  readonly setValue: (value: Value | null | undefined) => void;

  readonly issues: readonly Issue[];
  /** The message to show now, if any. */
  readonly error: string | undefined;
  /** Whether it shows an error, or any field within it does. */
  readonly hasErrors: boolean;
  /** Waits for validators, and shows the errors within it. True when there is none. */
  readonly validate: () => Promise<boolean>;

  /** What an input shows. */
  readonly inputText: string;
  readonly input: InputState;
  /** The ISO code of a money field's currency. */
  readonly currency: string | undefined;
  /** Typed text, which is parsed, or else kept with an error. `change` may be the `InputEvent`. */
  readonly setText: (text: string, change?: TextChange) => void;
  /** Moves a number up or down, as an arrow key does. Tells whether the text is one that can be stepped. */
  readonly step: (direction: 1 | -1) => boolean;
  /** Leaves the field: its text is formatted, or its error shown. */
  readonly blur: () => void;

  /** The choices on offer now; for a list, those of its items. */
  readonly options: readonly FieldOption[];
  /** What replaces the members of its enum, if anything does: a list, or a function that searches. */
  readonly optionSource: EnumOptionsSource | undefined;
  /** A pick, which completes the edit and is stored as it is, even `null`. `undefined` clears it. */
  readonly choose: (value: Value | null | undefined) => void;

  /** Whether its members are fields of their own. */
  readonly isGroup: boolean;
  /** The pointers of those properties, items and entries. */
  readonly childPaths: readonly string[];
  /** The field of a list's items, where they are all alike. */
  readonly item: Field | undefined;
  readonly actions: FieldActions;
  /** Adds a row, or an absent object, and gives its pointer. */
  readonly add: () => string | undefined;
  /** Removes one of its rows, or with no index the field itself. */
  readonly remove: (index?: number) => void;
  readonly move: (from: number, to: number) => void;
  /** The label of what was last removed, for as long as that can be undone. */
  readonly removed: string | undefined;
  /** Puts that back, and gives its pointer. */
  readonly undoRemove: () => string | undefined;
  readonly convert: () => void;
  /** For a dictionary's entry. */
  readonly keyInput: KeyInput | undefined;

  /** One for each union that a person decides. `branches`, `branch` and `selectBranch` are the first one's. */
  readonly choosers: readonly Chooser[];
  readonly branches: Chooser['branches'];
  readonly branch: Chooser['branch'];
  readonly selectBranch: Chooser['selectBranch'];
}

/** A field's state as it is now, whenever it is read. */
export interface LiveFieldState<Value = unknown> extends FieldState<Value> {
  readonly parent: LiveFieldState | undefined;
  /** The fields at `childPaths`. */
  readonly childFields: readonly LiveFieldState[];
  /** About how many fields it comes to, with itself. */
  readonly size: number;
}

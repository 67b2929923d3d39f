import type {InputState, TextChange} from '../../converters/text-entry.js';
import type {EnumOptionsSource} from '../../enums/options.js';
import type {Field} from '../../schema/field.js';
import type {Issue} from '../../validation/issue.js';
import type {PartialValue} from '../../schema/value-types.js';
import type {Chooser} from './choosers.js';
import type {FieldActions} from './field-actions.js';
import type {FieldOption} from '../options/field-options.js';

/** Where a field stands. A `tag` is a property that its object's chooser sets, and a `position` is a tuple's. */
export type FieldPlace = 'root' | 'property' | 'tag' | 'item' | 'position' | 'entry';

/** The key of a dictionary's entry, as it is typed. It is taken up when complete, so that no key on the way to it counts. */
export interface KeyInput {
  readonly text: string;
  /** Says that another entry has the key. */
  readonly error: string | undefined;
  /** As its dictionary is, whatever the entry's value may be. */
  readonly readonly: boolean;
  readonly disabled: boolean;
  readonly setText: (text: string, isComplete?: boolean) => void;
}

/** A list's item, or a dictionary's value. For any other value, the value itself, as `add` makes a missing object. */
export type ItemOf<Value> =
  Value extends Iterable<infer Item>
    ? Item
    : Value extends Record<infer Key, infer Entry>
      ? string extends Key
        ? Entry
        : Value
      : Value;

/** All that there is to show of one field, in the reader's language, and all that a person can do to it. */
export interface FieldState<Value = unknown> {
  readonly field: Field;
  /** Unique, and the same when a row moves. */
  readonly key: string;
  readonly path: readonly (string | number)[];
  readonly pointer: string;
  readonly place: FieldPlace;
  readonly value: Value | null | undefined;
  /** Its value in the record last loaded or saved. A row that has been added since has none. */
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
  /** Whether its value differs from `loadedValue`, or it holds text that cannot be read. */
  readonly dirty: boolean;
  /** Whether it has been left, or a field within it has. */
  readonly touched: boolean;
  /**
   * Sets a typed value. `undefined`, `null` and `''` empty the field. From `form.field()` this is the page's edit, which
   * also writes a read-only field. From a template it is a person's, which does not.
   */
  setValue(this: void, value: Value | null | undefined): void;

  readonly issues: readonly Issue[];
  /** The message to show now, if any. */
  readonly error: string | undefined;
  /** Whether it shows an error, or any field within it does. */
  readonly hasErrors: boolean;
  /** Whether a validator's result is pending for it, or for a field within it. */
  readonly pending: boolean;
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
  choose(this: void, value: Value | null | undefined): void;

  /** Whether its members are fields of their own. */
  readonly isGroup: boolean;
  /** The pointers of those properties, items and entries. */
  readonly childPointers: readonly string[];
  /** The field of a list's items, where they are all alike. */
  readonly item: Field | undefined;
  readonly actions: FieldActions;
  /** Adds a row, or a missing object, and gives its pointer. By default it gets the schema's defaults, and goes last. */
  add(this: void, value?: PartialValue<ItemOf<Value>>, index?: number): string | undefined;
  /** Removes one of its rows. */
  readonly remove: (index: number) => void;
  /** Removes the field itself: a row from its list, or a property from its object. */
  readonly removeSelf: () => void;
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
  /** The fields at `childPointers`. */
  readonly childFields: readonly LiveFieldState[];
  /** About how many fields it comes to, with itself. */
  readonly size: number;
}

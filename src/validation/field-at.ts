import {own} from '../primitives/json.js';
import type {Path} from '../primitives/path.js';
import type {Field} from '../schema/field.js';
import type {Checker} from './checker/checker.js';
import {memberField, shapedField} from './members.js';

/** The field of a place in a value, with the branches and conditions on the way applied. */
export function fieldAt(root: Field, model: unknown, path: Path, checker: Checker): Field | undefined {
  let value = model;
  let field = shapedField(root, value, checker);
  for (const key of path) {
    value = own(value, key);
    field = shapedField(memberField(field, key), value, checker);
  }
  return field;
}

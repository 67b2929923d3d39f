// Compiled by types.test.ts, never run.
import {defineEnum} from '../../../src/schema/enums/define-enum.js';
import type {EnumType} from '../../../src/enums/enum-type.js';
import type {Parsed} from '../../../src/primitives/parsed.js';

enum Role {
  Guest,
  Admin,
}
class Size {
  static readonly Small = 's';
  readonly unit = 'cm';
  static describe() {
    return 'sizes';
  }
}

const Roles = defineEnum(Role, {
  members: {Guest: {data: {weight: 1}}, Admin: {label: 'Boss', data: {weight: 9}}},
});
export const role: Parsed<Role> = Roles.parse('Boss');
export const admin: Role.Admin = Roles.named('Admin').value;
export const weights: number[] = Roles.members.map((member) => member.data.weight);
export const general: EnumType = Roles;
export const again: Role = defineEnum(Roles, {members: {Guest: {label: 'Visitor'}}}).named('Guest').value;
export const small: 's' = defineEnum(Size).named('Small').value;
export const letter: Parsed<'a' | 'b'> = defineEnum(['a', 'b'], {members: {a: {label: 'A'}}}).parse('a');
export const cost: number = defineEnum([{value: 1, name: 'One', data: {cost: 2}}]).named('One').data.cost;
export const sum: number | undefined = defineEnum({A: 1, B: 2}, {flags: true}).combine([1, 3]);
export const anyName: string = defineEnum({enum: [1]}, {members: {1: {label: 'One'}}}).named('1').label;
defineEnum(Role, {labels: (member) => Role[member.value]});

// @ts-expect-error A wrong name in the metadata.
defineEnum(Role, {members: {Guest: {}, Admn: {}}});
// @ts-expect-error A wrong name in a look-up.
Roles.named('Admn');
// @ts-expect-error A wrong name for an array's member.
defineEnum(['a'], {members: {b: {}}});
// @ts-expect-error A method is no constant.
defineEnum(Size).named('describe');
// @ts-expect-error Custom data keeps its shape.
export const height: unknown = Roles.named('Admin').data.height;
// @ts-expect-error An open enum gives any text.
export const closed: Parsed<'a'> = defineEnum(['a'], {open: true}).parse('b');

// Compiled by decorators.test.ts in each decorator mode.
import {
  combine,
  currency,
  dataType,
  defaultValue,
  description,
  display,
  displayFormat,
  enumType,
  field,
  group,
  hidden,
  length,
  list,
  meta,
  nested,
  nullable,
  order,
  pattern,
  range,
  readOnly,
  required,
  scaffold,
  template,
  typeName,
} from '../../../src/decorators/index.js';
import {defineEnum} from '../../../src/schema/enums/define-enum.js';

enum Level {
  Junior = 1,
  Senior = 2,
}

const Role = defineEnum(['Admin', 'Guest'], {
  name: 'Role',
  labels: ({name}) => (name === 'Admin' ? 'Boss' : null),
});

const sensitive = (reason: string) => combine(meta({sensitive: reason}), dataType('password'));

@typeName('Address')
class MinifiedAddress {
  @required() @pattern(/^\d{5}$/, {message: 'Five digits, please'}) zip = '';
}

@display('A person')
@meta({table: 'people'})
export class Person {
  @hidden() @dataType('integer') @readOnly() id?: number;
  @display({name: 'Full name', placeholder: 'Ada'}) @required() @length({min: 2, max: 5}) name = '';
  @sensitive('login') @meta({audit: true}) pin = '';
  @field() @defaultValue(true) active = false;
  undecorated = 1;
}

export class Employee extends Person {
  @length({max: 50}) override name = '';
  @description('Gross') @group('Pay') @order(1) @currency('EUR') @range({min: 0}) salary?: number;
  @dataType('date') @displayFormat('dd MMM yyyy', {nullText: 'Never'}) @nullable() hired: string | null =
    null;
  @enumType(Level) @template('stars') level = Level.Junior;
  @list(Role) @length({max: 2}) roles: string[] = [];
  @list('email', {maxLength: 20}) @scaffold(false) emails: string[] = [];
  @nested(() => MinifiedAddress) @nullable() home: MinifiedAddress | null = null;
  @list(() => Employee) reports: Employee[] = [];
}

export class Intern extends Employee {}

export function decorateStatic() {
  class Wrong {
    @required() static shared = '';
    name = '';
  }
  return Wrong;
}

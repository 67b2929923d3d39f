import type {EnumType} from '../enums/enum-type.js';
import type {JsonType} from '../primitives/json-type.js';
import type {JsonObject} from '../primitives/json.js';
import type {SchemaError} from './schema-error.js';
import type {SchemaNode} from './documents/schema-node.js';

/** What a value is, for choosing its template. `any` has no usable description. */
export type FieldKind =
  | 'string'
  | 'number'
  | 'integer'
  | 'boolean'
  | 'enum'
  | 'object'
  | 'dictionary'
  | 'collection'
  | 'null'
  | 'any';

/** One value's description, the same whichever dialect it was written in. Plain data: spread it freely. */
export interface Field {
  /** The property's name; empty for a root and for a list's items. */
  name: string;
  kind: FieldKind;
  /** The JSON types allowed, without `null`. Empty when the schema names none. */
  types: readonly JsonType[];
  nullable: boolean;
  required: boolean;
  /** The type's name, from its `$ref` or `x-type-name`. */
  typeName?: string;
  /** The names of the types it extends through `allOf`, nearest first. */
  baseTypes: readonly string[];
  /** The names of the types that hold this property, most derived first. */
  ownerTypes: readonly string[];
  enum?: EnumType;

  title?: string;
  description?: string;
  default?: unknown;
  const?: unknown;
  examples?: readonly unknown[];
  format?: string;
  readOnly?: boolean;
  writeOnly?: boolean;
  deprecated?: boolean;

  minimum?: number;
  maximum?: number;
  exclusiveMinimum?: number;
  exclusiveMaximum?: number;
  multipleOf?: number;
  minLength?: number;
  maxLength?: number;
  pattern?: string;
  minItems?: number;
  maxItems?: number;
  uniqueItems?: boolean;
  minProperties?: number;
  maxProperties?: number;

  /** `x-template` */
  template?: string;
  /** `x-order` */
  order?: number;
  /** `x-group` */
  group?: string;
  /** `x-span`: how many of its parent's columns it takes. */
  span?: number;
  /** `x-columns`: how many columns an object lays its properties out in. */
  columns?: number;
  /** `x-label-position`: where the labels of this field, and of those within it, stand. */
  labelPosition?: 'above' | 'beside';
  /** `x-hidden` */
  hidden?: boolean | 'show-value';
  /** `x-scaffold` */
  scaffold?: boolean;
  /** `x-currency` */
  currency?: string | {from: string};
  /** `x-format` */
  displayFormat?: string | Intl.NumberFormatOptions | Intl.DateTimeFormatOptions;
  /** `x-format-in-edit` */
  formatInEdit?: boolean;
  /** `x-null-text` */
  nullText?: string;
  /** `x-placeholder` */
  placeholder?: string;
  /** `x-attributes` */
  attributes?: JsonObject;
  /** `x-meta` */
  meta?: unknown;
  /** `x-i18n` */
  i18n?: string;
  /** `x-messages` */
  messages?: Readonly<Record<string, string>>;

  /**
   * Every subschema that applies, outermost first.
   * @internal
   */
  parts: readonly SchemaNode[];
  /**
   * The same, from the most general to the most specific.
   * @internal
   */
  lineage: readonly SchemaNode[];
  /**
   * The limits that providers added to the schema's.
   * @internal
   */
  providedRules?: SchemaNode;
  /**
   * The schema's own keywords that providers replaced or removed.
   * @internal
   */
  waivedRules?: readonly string[];
  /**
   * What is wrong with the field's schema. After a broken reference the field has no `parts`. After a broken
   * keyword it is described as usual.
   * @internal
   */
  error?: SchemaError;
}

/** Applies a convention to each field, after the built-in reading and the providers before it. */
export type Provider = (field: Field) => Field;

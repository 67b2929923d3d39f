import type {JsonObject} from '../primitives/json.js';
import type {Field} from '../schema/field.js';
import {defined} from './declarations.js';
import {decorator, type ModelDecorator} from './decorator.js';

/** Any JSON Schema or metadata keywords. With none, it only makes the property part of the model. */
export const field = (keywords: JsonObject = {}): ModelDecorator => decorator({keywords: defined(keywords)});

export interface DisplayOptions {
  /** The label. */
  name?: string;
  description?: string;
  placeholder?: string;
  order?: number;
  group?: string;
  /** A catalog key for these texts. */
  i18n?: string;
}

/** The label, and how the property is presented: .NET's `[Display]`. */
export function display(nameOrOptions: string | DisplayOptions): ModelDecorator {
  const options = typeof nameOrOptions === 'string' ? {name: nameOrOptions} : nameOrOptions;
  return field({
    title: options.name,
    description: options.description,
    'x-placeholder': options.placeholder,
    'x-order': options.order,
    'x-group': options.group,
    'x-i18n': options.i18n,
  });
}

export const description = (text: string): ModelDecorator => display({description: text});

export const order = (position: number): ModelDecorator => display({order: position});

export const group = (name: string): ModelDecorator => display({group: name});

/** `Intl` options or a .NET format string: `[DisplayFormat]`. */
export const displayFormat = (
  format: Field['displayFormat'],
  {inEdit, nullText}: {inEdit?: boolean; nullText?: string} = {},
): ModelDecorator => field({'x-format': format, 'x-format-in-edit': inEdit, 'x-null-text': nullText});

/** The name of the template that renders it: `[UIHint]`. */
export const template = (name: string): ModelDecorator => field({'x-template': name});

/** Posted but not shown, or with `'show-value'` shown as text: `[HiddenInput]`. */
export const hidden = (mode: boolean | 'show-value' = true): ModelDecorator => field({'x-hidden': mode});

/** `scaffold(false)` keeps a property out of generated forms: `[ScaffoldColumn]`. */
export const scaffold = (generated: boolean): ModelDecorator => field({'x-scaffold': generated});

export const readOnly = (isReadOnly = true): ModelDecorator => field({readOnly: isReadOnly});

/** What a new model starts with. */
export const defaultValue = (value: unknown): ModelDecorator => field({default: value});

/** A class's name for catalog keys and templates, where a minifier would change it. */
export const typeName = (name: string): ModelDecorator => field({'x-type-name': name});

/** Custom data, for templates (`field.meta`) and for `metaOf`: `[AdditionalMetadata]`. */
export const meta = (data: JsonObject): ModelDecorator => field({'x-meta': data});

import type {LitElement} from 'lit';
import type {FormControl} from '../internal/base/form-control.js';

type Method = (...parameters: never[]) => unknown;
type ReadOnlyName =
  'form' | 'labels' | 'willValidate' | 'validity' | 'validationMessage' | 'issues' | 'dirty' | 'engine';

type SettableName<Element> = {
  [Name in keyof Element]-?: Element[Name] extends Method ? never : Name;
}[Exclude<keyof Element, keyof LitElement | ReadOnlyName>];

type Hyphenated<Name> = Name extends `${infer First}${infer Rest}`
  ? `${First extends Lowercase<First> ? First : `-${Lowercase<First>}`}${Hyphenated<Rest>}`
  : Name;

type PropertyOnlyName = 'defaultValue' | 'serverErrors' | 'valueAsNumber';

/** What a property takes beside the type that it is read as. An editor's default can be the model itself. */
type AlsoTaken<Element, Name> = Name extends 'value'
  ? null
  : [Name, Element] extends ['defaultValue', {engine: unknown; value: infer Value}]
    ? Value
    : never;

/** What a template can set on an element. It is read off the class, so a new property needs no second entry. */
export type ElementProperties<Element> = {
  [Name in SettableName<Element>]?: Element[Name] | AlsoTaken<Element, Name> | undefined;
} & {density?: 'compact' | undefined} & (Element extends FormControl ? {form?: string | undefined} : unknown);

/** The properties that are attributes too, as HTML spells them: `schema-ref` for `schemaRef`. */
export type ElementAttributes<Element> = {
  [Name in Exclude<SettableName<Element>, PropertyOnlyName | 'value'> as Hyphenated<Name>]?:
    Element[Name] | undefined;
};

/** An event as a listener on the element itself receives it. */
export type EventFrom<Element, Base = Event> = Base & {target: Element; currentTarget: Element};

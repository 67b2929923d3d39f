// Compiled by types.test.ts, never run.
import {z} from 'zod';
import type {ModelEditor} from '../../../components/index.js';
import {createForm, type FieldState, type Form, type InputOf} from '../../../src/core.js';

const Order = z.object({
  placed: z.date(),
  tags: z.string().transform((text) => text.split(',')),
  lines: z.array(z.object({price: z.number()})),
});

const form = createForm(Order, {
  value: {lines: [{}]},
  validators: [
    ({placed}) => placed?.getFullYear() === 1900 && 'Too early',
    // @ts-expect-error A validator sees a value that is half filled in.
    ({lines}) => lines.length > 9 && 'Too many',
  ],
});

declare const index: number;
export const price: number | null | undefined = form.field('/lines/0/price')?.value;
export const anyPrice: number | null | undefined = form.field(`/lines/${index}/price`)?.value;
export const placed: Date | null | undefined = form.field('/placed')?.value;
// @ts-expect-error A price is a number.
form.field('/lines/0/price')?.setValue('5');
form.field('/lines')?.add({price: 5}, 0);
// @ts-expect-error A line has no name.
form.field('/lines')?.add({name: 'Tea'});
export const saved: Promise<boolean> = form.submit(({tags}) => void tags.map((tag) => tag.trim()));

export const untyped: Form = form;
export const untypedField: FieldState | undefined = form.field('/placed');

declare const editor: ModelEditor<InputOf<typeof Order>>;
editor.addEventListener('input', ({fieldPointer}) => fieldPointer === '/lines/0/price');
// @ts-expect-error The model has no such field.
editor.addEventListener('change', ({fieldPointer}) => fieldPointer === '/price');
editor.engine?.reset({tags: 'a'});
export const read: unknown = JSON.parse(editor.defaultValue ?? '{}');
editor.defaultValue = {placed: new Date(), tags: '', lines: []};

declare const stock: FieldState<Record<string, number>>;
stock.add(5);
// @ts-expect-error An entry is a number.
stock.add('5');
declare const address: FieldState<{city: string; zip: number}>;
address.add({city: 'Oslo'});
untypedField?.add({anything: true});
untyped.reset(new Date());

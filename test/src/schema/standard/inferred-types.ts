// Compiled by types.test.ts, never run.
import {toStandardJsonSchema} from '@valibot/to-json-schema';
import {type} from 'arktype';
import * as v from 'valibot';
import {z} from 'zod';
import type {ModelDisplay, ModelEditor} from '../../../../components/index.js';
import {bindForm, bindFormAsync, type BindResult, type InputOf} from '../../../../src/core.js';

const User = z.object({age: z.string().transform(Number), born: z.date(), role: z.string().default('guest')});

export const user: {age: number; born: Date; role: string} | undefined = bindForm(User, []).output;
export const later: number | undefined = (await bindFormAsync(User, [])).output?.age;
export const valibot: bigint | undefined = bindForm(toStandardJsonSchema(v.object({n: v.bigint()})), [])
  .output?.n;
export const arktype: number | undefined = bindForm(type({n: 'string.integer.parse'}), []).output?.n;
export const untyped: BindResult = bindForm(User, []);
// @ts-expect-error The output has the transformed type.
export const text: string | undefined = bindForm(User, []).output?.age;
// @ts-expect-error There is none while there are issues.
export const always: object = bindForm(User, []).output;
// @ts-expect-error A JSON Schema has no type.
export const plain: object | undefined = bindForm({type: 'object'}, []).output;

declare const editor: ModelEditor<InputOf<typeof User>>;
declare const display: ModelDisplay<InputOf<typeof User>>;
export const typed: [string, Date] = [editor.value.age, display.value.born];
editor.validators = [({born}) => born.getFullYear() < 1900 && 'Too early'];
// @ts-expect-error An editor holds the value before its transforms.
editor.value = {age: 1, born: new Date()};

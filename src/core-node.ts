// `editorfor/core` as Node gets it: with every built-in language at hand, so that a synchronous call
// such as `validate(schema, value, {locale: 'de'})` gives German messages.
import {findBuiltIn} from './localize/built-in-all.js';
import {provideBuiltIn} from './localize/built-in.js';

provideBuiltIn(findBuiltIn);

export * from './core.js';

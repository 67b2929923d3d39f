import assert from 'node:assert/strict';
import {it} from 'node:test';

const ACCEPTED = [
  "import {BoolToggle, CurrencyInput, EnumSelect, ModelEditor, useField, useForm} from 'editorfor/react';",
  '<currency-input value={null} fraction-digits={3} density="compact" form="quote" className="wide" />;',
  '<ModelEditor value={{age: 1}} validators={[({age}) => age < 0 && "No"]} onChange={({target}) => target.value.age + 1} />;',
  "declare const User: {'~standard': {types?: {input: {age: number}; output: string}}};",
  '<ModelEditor schema={User} validators={[({age}) => age < 0 && "No"]} onChange={({target}) => target.value.age + 1} />;',
  '<ModelEditor schema={User} value={{name: "Ada"}} onChange={({target}) => target.value.name} />;',
  '<EnumSelect value={2 as number | null} onChange={({target}) => target.value?.toFixed()} />;',
  'useField(useForm(User), "/age")?.value?.toFixed();',
  '<ModelEditor schema={User} defaultValue={{age: 1}} onChange={({fieldPointer}) => fieldPointer === "/age"} />;',
  '<ModelEditor onStateChange={({target}) => target.engine?.dirty} onStepChange={({detail}) => detail.index} />;',
];
const REFUSED = [
  'useField(useForm(User), "/age")?.setValue("old");',
  '<ModelEditor engine={undefined} />;',
  '<currency-input value={1.5} />;',
  '<currency-input currency-sign="red" />;',
  '<enum-select appearance="wheel" />;',
  '<bool-toggle validity={undefined} />;',
  '<BoolToggle value="true" />;',
  '<CurrencyInput onChange={({target}) => target.value?.toFixed()} />;',
  '<ModelEditor value={{age: 1}} onChange={({target}) => target.value.name} />;',
  '<ModelEditor schema={User} onChange={({target}) => target.value.name} />;',
  '<ModelEditor onSchemaError={({detail}) => detail.line} />;',
];

export function hasReactTypings(app) {
  it('types its tags and wrappers, and refuses wrong props', () => {
    assert.deepEqual(app.refusedLines('tsc', 'typings.tsx', [...ACCEPTED, ...REFUSED]), REFUSED);
  });

  it('has glue that type-checks', () => assert.equal(app.glueErrors('react.ts'), ''));

  it('imports editorfor/react in Node', () => {
    assert.equal(
      app.exportsInNode('editorfor/react'),
      'BoolToggle CurrencyInput EnumSelect ModelDisplay ModelEditor ModelField useField useForm',
    );
  });
}

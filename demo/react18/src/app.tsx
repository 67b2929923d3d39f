import {useRef, useState} from 'react';
import type {CurrencyInput as PriceElement} from 'editorfor';
import {BoolToggle, CurrencyInput, EnumSelect, ModelDisplay, ModelEditor, ModelField} from 'editorfor/react';
import {emptyQuote, orderSchema, savedQuote, type Quote} from '../../quote/quote';
import {useTicks} from './use-ticks';

export function App() {
  const [quote, setQuote] = useState(emptyQuote);
  const [notice, setNotice] = useState('');
  const [schemaRef, setSchemaRef] = useState<string>();
  const [serverErrors, setServerErrors] = useState<object>();
  const price = useRef<PriceElement>(null);
  const bind = <Name extends keyof Quote>(name: Name) => ({
    id: name,
    name,
    value: quote[name],
    onChange: ({target: {value}}: {target: {value: Quote[Name]}}) =>
      setQuote((before) => ({...before, [name]: value})),
  });

  return (
    <>
      <h1>Quote</h1>
      <form id="quote">
        <CurrencyInput
          {...bind('price')}
          ref={price}
          currency="USD"
          schema={{title: 'Price'}}
          onCommit={({target}) => setNotice(`Price set to ${target.value}`)}
        />
        <EnumSelect {...bind('priority')} label="Priority" appearance="buttons" schema={{enum: [0, 1, 2]}} />
        <EnumSelect {...bind('channels')} label="Channels" multiple schema={{enum: ['Email', 'Post']}} />
        <BoolToggle {...bind('gift')} label="Gift" nullable />
        <ModelEditor
          {...bind('order')}
          postAs="brackets"
          schema={orderSchema()}
          schemaRef={schemaRef}
          serverErrors={serverErrors}
          onSchemaError={({detail}) => setNotice(detail.message)}
        />
      </form>
      <BoolToggle
        id="approved"
        label="Approved"
        value={false}
        onChange={() => setNotice('Only a manager can approve')}
      />
      <button id="load" onClick={() => setQuote(savedQuote())}>
        Load
      </button>
      <button id="clear" onClick={() => setQuote(emptyQuote())}>
        Clear
      </button>
      <button id="focus" onClick={() => price.current?.focus()}>
        Go to the price
      </button>
      <button id="refuse" onClick={() => setServerErrors({errors: {customer: ['Unknown customer']}})}>
        Show a server's error
      </button>
      <button id="break" onClick={() => setSchemaRef('Missing')}>
        Break the schema
      </button>
      <p id="notice" role="status">
        {notice}
      </p>
      <ModelDisplay lightDom schema={orderSchema()} value={quote.order}>
        For <ModelField path="/customer" mode="text" />
      </ModelDisplay>
      <pre id="state" data-ticks={useTicks()}>
        {JSON.stringify(quote, null, 2)}
      </pre>
    </>
  );
}

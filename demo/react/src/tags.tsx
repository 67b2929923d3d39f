import {useRef, useState} from 'react';
import type {CurrencyInput} from 'editorfor';
import 'editorfor/react';
import {emptyQuote, orderSchema, savedQuote, type Order, type Quote} from '../../quote/quote';
import {useTicks} from './use-ticks';

/** React 19 sets properties and listeners on the tags themselves. */
export function Tags() {
  const [quote, setQuote] = useState(emptyQuote);
  const [notice, setNotice] = useState('');
  const [schemaRef, setSchemaRef] = useState<string>();
  const [serverErrors, setServerErrors] = useState<object>();
  const price = useRef<CurrencyInput>(null);
  const edit = (change: Partial<Quote>) => setQuote((before) => ({...before, ...change}));

  return (
    <>
      <h1>Quote</h1>
      <form id="quote">
        <currency-input
          id="price"
          name="price"
          ref={price}
          currency="USD"
          schema={{title: 'Price'}}
          value={quote.price}
          onInput={(event) => edit({price: event.currentTarget.value})}
          onChange={(event) => setNotice(`Price set to ${event.currentTarget.value}`)}
        />
        <enum-select
          id="priority"
          name="priority"
          label="Priority"
          appearance="buttons"
          schema={{enum: [0, 1, 2]}}
          value={quote.priority}
          onInput={(event) => edit({priority: event.currentTarget.value as number | null})}
        />
        <enum-select
          id="channels"
          name="channels"
          label="Channels"
          multiple
          schema={{enum: ['Email', 'Post']}}
          value={quote.channels}
          onInput={(event) => edit({channels: event.currentTarget.value as string[]})}
        />
        <bool-toggle
          id="gift"
          name="gift"
          label="Gift"
          nullable
          value={quote.gift}
          onInput={(event) => edit({gift: event.currentTarget.value})}
        />
        <model-editor
          id="order"
          name="order"
          post-as="brackets"
          schema={orderSchema()}
          schema-ref={schemaRef}
          serverErrors={serverErrors}
          value={quote.order}
          onInput={(event) => edit({order: event.currentTarget.value as Order})}
          onschema-error={(event) => setNotice(event.detail.message)}
        />
      </form>
      <bool-toggle id="copy" form="quote" label="Send me a copy" />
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
      <model-display schema={orderSchema()} value={quote.order} />
      <pre id="state" data-ticks={useTicks()}>
        {JSON.stringify(quote, null, 2)}
      </pre>
    </>
  );
}

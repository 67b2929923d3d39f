import {useState} from 'react';
import {CurrencyInput, ModelDisplay, ModelEditor} from 'editorfor/react';
import {orderSchema, savedQuote} from '../../quote/quote';

/** Rendered on a server. React hydrates a tag without setting its properties, so objects go through the wrappers. */
export function Receipt() {
  const [quote, setQuote] = useState(savedQuote);
  return (
    <>
      <h1>Receipt</h1>
      <form id="quote">
        <CurrencyInput
          id="price"
          name="price"
          label="Price"
          currency="USD"
          value={quote.price}
          onChange={({target}) => setQuote({...quote, price: target.value})}
        />
        <bool-toggle
          id="gift"
          name="gift"
          label="Gift"
          nullable
          true-label="Wrapped"
          onInput={({currentTarget}) => setQuote({...quote, gift: currentTarget.value})}
        />
        <ModelEditor
          id="order"
          name="order"
          schema={orderSchema()}
          value={quote.order}
          onChange={({target}) => setQuote({...quote, order: target.value})}
        />
      </form>
      <ModelDisplay lightDom schema={orderSchema()} value={quote.order} />
      <pre id="state">{JSON.stringify(quote, null, 2)}</pre>
    </>
  );
}

import {useState} from 'react';
import {Controller, useForm} from 'react-hook-form';
import {BoolToggle, CurrencyInput, EnumSelect, ModelEditor} from 'editorfor/react';
import {emptyQuote, orderSchema, savedQuote, type Quote} from '../../quote/quote';
import {useTicks} from './use-ticks';

export function HookForm() {
  const {control, formState, handleSubmit, reset, watch} = useForm<Quote>({defaultValues: emptyQuote()});
  const [sent, setSent] = useState('');
  const submit = handleSubmit((quote) => setSent(JSON.stringify(quote)));

  return (
    <>
      <h1>Quote</h1>
      <form id="quote" onSubmit={submit}>
        <Controller
          control={control}
          name="price"
          rules={{required: 'A quote needs a price'}}
          render={({field}) => (
            <CurrencyInput id="price" currency="USD" schema={{title: 'Price'}} {...field} />
          )}
        />
        <Controller
          control={control}
          name="priority"
          render={({field}) => (
            <EnumSelect
              id="priority"
              label="Priority"
              appearance="buttons"
              schema={{enum: [0, 1, 2]}}
              {...field}
            />
          )}
        />
        <Controller
          control={control}
          name="channels"
          render={({field}) => (
            <EnumSelect
              id="channels"
              label="Channels"
              multiple
              schema={{enum: ['Email', 'Post']}}
              {...field}
            />
          )}
        />
        <Controller
          control={control}
          name="gift"
          render={({field}) => <BoolToggle id="gift" label="Gift" nullable {...field} />}
        />
        <Controller
          control={control}
          name="order"
          render={({field}) => <ModelEditor id="order" postAs="brackets" schema={orderSchema()} {...field} />}
        />
        <button id="send">Send</button>
      </form>
      <button id="load" onClick={() => reset(savedQuote())}>
        Load
      </button>
      <button id="clear" onClick={() => reset(emptyQuote())}>
        Clear
      </button>
      <p id="notice" role="status">
        {formState.errors.price?.message ?? sent}
      </p>
      <p id="touched">Touched: {Object.keys(formState.touchedFields).join(', ')}</p>
      <pre id="state" data-ticks={useTicks()}>
        {JSON.stringify(watch(), null, 2)}
      </pre>
    </>
  );
}

<script setup lang="ts">
import {onUnmounted, ref, useTemplateRef} from 'vue';
import {emptyQuote, orderSchema, savedQuote} from '../../quote/quote';

const quote = ref(emptyQuote());
const deposit = ref<string | null>(null);
const notice = ref('');
const schemaRef = ref<string>();
const serverErrors = ref<object>();
const price = useTemplateRef('price');

// Renders the component ten times a second, which must not disturb typing.
const ticks = ref(0);
const timer = setInterval(() => ticks.value++, 100);
onUnmounted(() => clearInterval(timer));

const titled = (title: string) => ({title});

function addInPlace() {
  ((quote.value.order ??= {}).lines ??= []).push({item: 'Pen', quantity: 1});
  quote.value.channels.push('Email');
}
</script>

<template>
  <h1>Quote</h1>
  <form id="quote">
    <currency-input
      id="price"
      ref="price"
      v-model="quote.price"
      name="price"
      currency="USD"
      :schema="titled('Price')"
      @change="notice = `Price set to ${$event.target.value}`"
    />
    <enum-select
      id="priority"
      v-model="quote.priority"
      name="priority"
      label="Priority"
      appearance="buttons"
      :schema="{enum: [0, 1, 2]}"
    />
    <enum-select
      id="channels"
      v-model="quote.channels"
      name="channels"
      label="Channels"
      multiple
      :schema="{enum: ['Email', 'Post']}"
    />
    <bool-toggle id="gift" v-model="quote.gift" name="gift" label="Gift" nullable />
    <model-editor
      id="order"
      v-model="quote.order"
      name="order"
      post-as="brackets"
      :schema="orderSchema()"
      :schema-ref="schemaRef"
      :server-errors="serverErrors"
      @schema-error="notice = $event.detail.message"
    />
  </form>
  <currency-input
    id="deposit"
    v-model.lazy="deposit"
    currency="USD"
    :hint="`Saved: ${deposit}`"
    :schema="titled('Deposit')"
  />
  <button id="load" @click="quote = savedQuote()">Load</button>
  <button id="clear" @click="quote = emptyQuote()">Clear</button>
  <button id="add" @click="addInPlace">Add a pen, by email</button>
  <button id="focus" @click="price?.focus()">Go to the price</button>
  <button id="refuse" @click="serverErrors = {errors: {customer: ['Unknown customer']}}">
    Show a server's error
  </button>
  <button id="break" @click="schemaRef = 'Missing'">Break the schema</button>
  <p id="notice" role="status">{{ notice }}</p>
  <model-display :schema="orderSchema()" :value="quote.order">
    For <model-field path="/customer" mode="text" />
  </model-display>
  <pre id="state" :data-ticks="ticks">{{ quote }}</pre>
</template>

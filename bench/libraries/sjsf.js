import {flushSync, mount as mountComponent} from 'svelte';
import Form from './sjsf.svelte';

export function mount(container, {schema, value}) {
  const form = mountComponent(Form, {target: container, props: {schema, initialValue: value}});
  flushSync();
  return form;
}

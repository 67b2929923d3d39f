import assert from 'node:assert/strict';
import {writeFileSync} from 'node:fs';
import {join} from 'node:path';
import {describe, it} from 'node:test';
import {buildApp} from './app.js';
import {bindsValues, controlValues, CUSTOMER, EMPTY, reachesElements} from './binding-contract.js';
import {eventually, visit} from './visit.js';

const app = buildApp('vue', ['Vue']);

describe('Vue, with the plugin', () => {
  const open = (test) => visit(test, app.builtFile);
  bindsValues(open);
  reachesElements(open);

  it('shows state that the app changes in place, also after an edit', async (test) => {
    const page = await open(test);
    await page.type(CUSTOMER, 'Grace');
    await page.click('#add');
    await eventually(() => page.property('#order >>> [data-path="/lines/0/item"] input', 'value'), 'Pen');
    assert.equal(await page.property('#channels >>> input', 'checked'), true);
    assert.deepEqual(await controlValues(page), {
      ...EMPTY,
      channels: ['Email'],
      order: {customer: 'Grace', lines: [{item: 'Pen', quantity: 1}]},
    });
  });

  it('waits for the end of an edit with v-model.lazy, and keeps the text until then', async (test) => {
    const {type, property, typedText, rendersAgain} = await open(test);
    await type('#deposit >>> input', '12.');
    await rendersAgain();
    assert.equal(await typedText(), '12.|');
    assert.equal(await property('#deposit', 'hint'), 'Saved: null');
    await type('#deposit >>> input', '5{Tab}');
    await eventually(() => property('#deposit', 'hint'), 'Saved: 12.50');
  });

  it('types its templates, and refuses wrong bindings', () => {
    const refused = [
      '<currency-input v-model="count" />',
      '<bool-toggle v-model="amount" />',
      '<enum-select appearance="wheel" />',
      '<currency-input :currency-sign="count" />',
      '<model-editor colour="red" />',
      '<model-editor v-model="person" @update:model-value="$event.name" />',
      '<model-editor @schema-error="$event.detail.line" />',
      '<currency-input @change="$event.target.value?.toFixed()" />',
    ];
    const lines = [
      '<script setup lang="ts">',
      "import {ref} from 'vue';",
      'const [count, amount, person] = [ref(1), ref<string | null>(null), ref({age: 1})];',
      '</script>',
      '<template>',
      '<enum-select v-model="count" @update:model-value="$event.toFixed()" />',
      `<model-editor v-model="person" :validators="[({age}) => age < 0 && 'No']" light-dom class="wide" />`,
      ...refused,
      '</template>',
    ];
    assert.deepEqual(app.refusedLines('vue-tsc', 'Typings.vue', lines), refused);
  });

  it('renders on a server', () => {
    const code = `import {createSSRApp} from 'vue';
      import {renderToString} from 'vue/server-renderer';
      import {editorfor} from 'editorfor/vue';
      const template = '<bool-toggle v-model="gift" label="Gift" :schema="{}" />';
      console.log(await renderToString(createSSRApp({template, data: () => ({gift: true})}).use(editorfor)));`;
    writeFileSync(join(app.folder, 'server.js'), code);
    assert.equal(app.run('node server.js').trim(), '<bool-toggle label="Gift"></bool-toggle>');
  });

  it('gives a reactive form, which follows its options and never holds the app’s own state', () => {
    const code = `import {effectScope, nextTick, reactive, ref, watchEffect} from 'vue';
      import {useField, useForm} from 'editorfor/vue';
      const [locale, record, seen, scope] = [ref('en'), reactive({price: 1234.5}), [], effectScope()];
      const form = scope.run(() => {
        const form = useForm({properties: {price: {type: 'number'}}}, () => ({locale: locale.value}));
        const price = useField(form, '/price');
        watchEffect(() => seen.push(form.dirty + ' ' + price.value.inputText));
        return form;
      });
      for (const step of [
        () => form.reset(record),
        () => (record.price = 1),
        () => (locale.value = 'de'),
        () => form.field('/price').setText('7'),
        () => form.reset(),
        () => (scope.stop(), form.field('/price').setText('8')),
      ]) {
        step();
        await nextTick();
      }
      console.log(seen.join('|'));`;
    writeFileSync(join(app.folder, 'form.js'), code);
    assert.equal(app.run('node form.js').trim(), 'false |false 1,234.5|false 1.234,5|true 7|false 1.234,5');
  });

  it('has glue that type-checks', () => assert.equal(app.glueErrors('vue.ts'), ''));

  it('imports editorfor/vue in Node', () =>
    assert.equal(app.exportsInNode('editorfor/vue'), 'editorfor useField useForm'));
});

describe('Vue, with isCustomElement', () => {
  app.run('npm exec --no -- vite build --mode tags --outDir dist/tags');
  bindsValues((test) => visit(test, (path) => app.builtFile(path, 'dist/tags')));
});

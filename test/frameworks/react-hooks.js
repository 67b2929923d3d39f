import assert from 'node:assert/strict';
import {writeFileSync} from 'node:fs';
import {join} from 'node:path';
import {it} from 'node:test';
import {eventually, visit} from './visit.js';

/** Everything is written inline, and the component that owns the form shows `pending` and one field itself. */
const PAGE = `import {useField, useForm} from 'editorfor/react';
import {memo, StrictMode, useState} from 'react';
import {createRoot} from 'react-dom/client';

const log = (window.log = {asked: [], renders: {}});

const Text = memo(({form, pointer}) => {
  const field = useField(form, pointer);
  log.renders[pointer] = (log.renders[pointer] ?? 0) + 1;
  return field && <input id={pointer.slice(1)} value={field.inputText} onChange={({target}) => field.setText(target.value)} />;
});

function Page() {
  const [taken, setTaken] = useState('admin');
  const [more, setMore] = useState();
  const form = useForm(
    {type: 'object', properties: {user: {type: 'string'}, note: {type: 'string'}, city: {type: 'string'}, ...more}},
    {
      value: {user: 'a'},
      validators: [{
        watch: ['/user'],
        async validate({user}) {
          log.asked.push(user);
          await new Promise((resolve) => setTimeout(resolve, 20));
          return user === taken && {path: '/user', message: 'Taken'};
        },
      }],
      options: {'/city': {dependsOn: ['/user'], options: (user) => async () => [user + taken]}},
    },
  );
  const [user, city] = [useField(form, '/user'), useField(form, '/city')];
  window.search = city.optionSource;
  return (
    <div id="order">
      {['/user', '/note', '/age'].map((pointer) => <Text key={pointer} form={form} pointer={pointer} />)}
      <output>{form.pending ? 'Pending' : (user.issues[0]?.message ?? 'Free')}</output>
      <button id="take" onClick={() => setTaken(user.value)} />
      <button id="grow" onClick={() => setMore({age: {type: 'integer'}})} />
    </div>
  );
}

createRoot(document.querySelector('main')).render(<StrictMode><Page /></StrictMode>);`;

export function hasReactHooks(app) {
  writeFileSync(join(app.folder, 'hooks.jsx'), PAGE);
  writeFileSync(
    join(app.folder, 'hooks.html'),
    '<!doctype html><link rel="icon" href="data:,"><main></main><script type="module" src="/hooks.jsx"></script>',
  );
  // Only React's development build reports a loop, or a snapshot that is not cached.
  app.run(
    `node --input-type=module -e "process.env.NODE_ENV = 'development'; await (await import('vite')).build({esbuild: {jsx: 'automatic'}, build: {outDir: 'dist/hooks', rollupOptions: {input: 'hooks.html'}}, configFile: false})"`,
  );

  async function open(test) {
    const page = await visit(test, (path) => app.builtFile(path, 'dist/hooks'), '/hooks.html');
    await eventually(() => page.text('output'), 'Free');
    await page.page.evaluate(() => Object.assign(window.log, {asked: [], renders: {}}));
    return {...page, log: () => page.page.evaluate(() => window.log)};
  }

  it('asks an inline validator once for each key, and renders no other field', async (test) => {
    const {type, text, log} = await open(test);
    await type('#user', '{End}dmin');
    await eventually(() => text('output'), 'Taken');
    const {asked, renders} = await log();
    assert.deepEqual([asked, Object.keys(renders)], [['ad', 'adm', 'admi', 'admin'], ['/user']]);
  });

  it('follows the state that inline functions close over', async (test) => {
    const {page, click, text} = await open(test);
    await click('#take');
    await eventually(() => text('output'), 'Taken');
    assert.deepEqual(await page.evaluate(() => window.search()), ['aa']);
  });

  it('keeps the edit when the schema changes', async (test) => {
    const {type, click, property} = await open(test);
    await type('#note', 'Kept');
    await click('#grow');
    await eventually(
      async () => [await property('#age', 'value'), await property('#note', 'value')],
      ['', 'Kept'],
    );
  });
}

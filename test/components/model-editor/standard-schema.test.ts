import {toStandardJsonSchema} from '@valibot/to-json-schema';
import {aTimeout, expect, waitUntil} from '@open-wc/testing';
import * as v from 'valibot';
import {z} from 'zod';
import {
  controlIn,
  deepAll,
  fill,
  focused,
  posted,
  press,
  settle,
  shownError,
  shownText,
  textOf,
  type,
  typeAndLeave,
} from '../../support/browser.js';
import {displayFor, editorFor} from '../../support/editor.js';

const Trip = z.object({
  name: z.string(),
  day: z.date().meta({format: 'date'}),
  seats: z.bigint(),
  stops: z.set(z.string()),
});
const trip = () => ({name: 'Alps', day: new Date('2024-03-05'), seats: 12n, stops: new Set(['Bern', 'Zug'])});
const answered = (editor) => waitUntil(() => !editor.matches(':state(pending)'));

describe('<model-editor> with a library’s own types', () => {
  it('posts them, and leaves them as they are while another field is edited', async () => {
    const loaded = trip();
    const {editor, form, at} = await editorFor(Trip, loaded);
    await fill(at('/name'), 'Jura');
    expect([editor.value.day === loaded.day, editor.value.stops === loaded.stops]).to.deep.equal([
      true,
      true,
    ]);
    expect(posted(form).map((entry) => entry.join('='))).to.deep.equal([
      'name=Jura',
      'day=2024-03-05',
      'seats=12',
      'stops=Bern',
      'stops=Zug',
    ]);
  });

  it('displays them', async () => {
    const {at} = await displayFor(Trip, trip(), {attributes: 'lang="en-US"'});
    const shown = (path) => deepAll(at(path), '[part~=text]').map(textOf);
    expect(['/day', '/seats', '/stops'].map(shown)).to.deep.equal([['Mar 5, 2024'], ['12'], ['Bern', 'Zug']]);
  });

  it('reads them from the value attribute', async () => {
    const json = '{"name":"Alps","day":"2024-03-05","seats":12,"stops":["Bern","Zug"]}';
    const {editor} = await editorFor(Trip, undefined, {attributes: `value='${json}'`});
    expect(editor.issues).to.deep.equal([]);
    expect(editor.value).to.deep.equal(trip());
  });

  it('gets them back from the navigation state', async () => {
    const first = await editorFor(Trip, trip());
    const {internals} = first.editor;
    let state;
    internals.setFormValue = (_, saved) => (state = saved);
    await typeAndLeave(first.at('/name'), 'Jura');
    const {editor} = await editorFor(Trip, trip());
    editor.formStateRestoreCallback(state, 'restore');
    await settle();
    expect(editor.issues).to.deep.equal([]);
    expect(editor.value).to.deep.equal({...trip(), name: 'Jura'});
  });

  it('takes a date alone as a required value', async () => {
    const {editor} = await editorFor(z.date(), new Date(0), {attributes: 'required'});
    expect(editor.validity.valid).to.equal(true);
  });

  it('lets a set’s row pass through another’s text while the page writes the value back', async () => {
    const {editor, at} = await editorFor(Trip, trip());
    editor.addEventListener('input', () => (editor.value = structuredClone(editor.value)));
    await fill(at('/stops/1'), 'Berne');
    expect([...editor.value.stops]).to.deep.equal(['Bern', 'Berne']);
  });

  it('names a date’s limit as the field writes it', async () => {
    const schema = z.object({day: z.date().min(new Date('2025-01-01')).meta({format: 'date'})});
    const {at, save} = await editorFor(schema, {day: new Date(0)}, {attributes: 'lang="en-US"'});
    await save();
    expect(shownError(at('/day'))).to.equal('Enter Jan 1, 2025 or later');
  });
});

describe('<model-editor> with a library’s verdict', () => {
  const short = () => z.string().trim().max(2);

  it('shows the author’s messages, and its own for the library’s default text', async () => {
    const {at, save} = await editorFor(
      toStandardJsonSchema(
        v.object({
          zip: v.pipe(v.string(), v.regex(/^\d{5}$/, 'Five digits')),
          name: v.pipe(v.string(), v.minLength(3)),
          city: v.string(),
        }),
      ),
      {zip: '12', name: 'a'},
    );
    await save();
    expect(['/zip', '/name', '/city'].map((path) => shownError(at(path)))).to.deep.equal([
      'Five digits',
      'Enter at least 3 characters',
      'This field is required',
    ]);
  });

  for (const attributes of ['', 'light-dom'])
    it(`sends what the library accepts${attributes && ', from the page’s own DOM too'}`, async () => {
      const schema = z.object({code: z.string().regex(/^[a-z]+$/i), short: short(), site: z.url()});
      const {form, at, save} = await editorFor(schema, {site: 'https://example.com/a b'}, {attributes});
      await fill(at('/code'), 'ABC');
      await fill(at('/short'), ' ab ');
      await save();
      expect(form.submissions.map(Object.fromEntries)).to.deep.equal([
        {site: 'https://example.com/a b', code: 'ABC', short: ' ab '},
      ]);
    });

  it('sends what an async library accepts, though its JSON Schema would not', async () => {
    const schema = z.object({short: short().refine(() => aTimeout(150).then(() => true))});
    const {editor, form, at} = await editorFor(schema);
    await fill(at('/short'), ' ab');
    await press('Enter');
    await answered(editor);
    await waitUntil(() => form.submissions.length);
    expect([form.submissions, shownError(at('/short'))]).to.deep.equal([[[['short', ' ab']]], null]);
  });

  it('keeps the limits of an overlay', async () => {
    const overlay = {'/code': {maxLength: 2}};
    const {editor} = await editorFor(
      z.object({code: z.string().regex(/^[a-z]+$/i)}),
      {code: 'ABC'},
      {overlay},
    );
    expect(editor.issues.map(({keyword}) => keyword)).to.deep.equal(['maxLength']);
  });

  it('keeps its fields for a schema that is built again, and follows that one’s rules', async () => {
    const schemaWith = (taken) =>
      z.object({n: z.number(), name: z.string().refine((name) => name !== taken, 'Taken')});
    const {editor, at} = await editorFor(schemaWith('Bob'), {name: 'Ada'});
    const {engine} = editor.controller;
    await fill(at('/n'), '1.');
    editor.schema = schemaWith('Ada');
    await settle();
    await type('5');
    expect([
      editor.controller.engine === engine,
      focused() === controlIn(at('/n')),
      shownText(at('/n')),
    ]).to.deep.equal([true, true, '1.5']);
    expect(editor.issues.map(({message}) => message)).to.deep.equal(['Taken']);
  });
});

import {aTimeout, expect} from '@open-wc/testing';
import {deep, posted, settle, shownError, typeAndLeave, warningsOf} from '../../support/browser.js';
import {editorFor, objectOf, STRING} from '../../support/editor.js';

const PRICES = objectOf({prices: {type: 'object', additionalProperties: STRING}});
const TAGS = objectOf({tags: {type: 'array', items: STRING, 'x-hidden': true}});
const keyBox = (editor) => deep(editor, '[part~=key]');

describe('a value that the server would misread', () => {
  it('holds the form back at a key that PHP would rename, until the person changes it', async () => {
    const {editor, form, at, save} = await editorFor(
      PRICES,
      {prices: {eu: '1'}},
      {attributes: 'post-as="php"'},
    );
    const warnings = await warningsOf(async () => {
      await typeAndLeave(keyBox(editor), 'a[0]');
      await save();
    });
    expect(form.submissions).to.have.length(0);
    expect(shownError(at('/prices/a[0]'))).to.equal(
      'This name is not allowed: PHP has no way to read a bracket, or its escape, in a name',
    );
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.contain('cannot be posted: PHP has no way to read a bracket');

    await typeAndLeave(keyBox(editor), 'us');
    await save();
    expect(form.submissions).to.have.length(1);
    expect(posted(form)).to.deep.equal([['prices[us]', '1']]);
  });

  it('tells the developer at once that a list needs a name, and is valid with one', async () => {
    let editor;
    const warnings = await warningsOf(async () => {
      ({editor} = await editorFor({type: 'array', items: STRING}, ['a'], {attributes: 'post-as="rails"'}));
    });
    expect(warnings[0]).to.contain('Rails needs a name for a list, so give the editor one');
    expect(editor.issues.map(({keyword, path}) => [keyword, path])).to.deep.equal([['post', []]]);
    editor.name = 'tags';
    expect(editor.checkValidity()).to.equal(true);
  });

  it('refuses keys that ASP.NET would merge, and takes them as JSON', async () => {
    await warningsOf(async () => {
      const {editor} = await editorFor(
        PRICES,
        {prices: {eu: '1', EU: '2'}},
        {attributes: 'post-as="aspnet"'},
      );
      expect(editor.validationMessage).to.contain('ASP.NET takes names that differ only in case for one');
      editor.postAs = 'json';
      expect(editor.checkValidity()).to.equal(true);
    });
  });

  it('refuses a quote in a key for ASP.NET only in a multipart form', async () => {
    await warningsOf(async () => {
      const {editor, form} = await editorFor(PRICES, {prices: {'5"': '1'}}, {attributes: 'post-as="aspnet"'});
      expect(editor.checkValidity()).to.equal(true);
      form.enctype = 'multipart/form-data';
      expect(editor.validationMessage).to.contain('a multipart post has a quote');
    });
  });

  it('refuses nothing as brackets', async () => {
    await warningsOf(async () => {
      const {editor} = await editorFor(PRICES, {prices: {'a[0]': '1'}}, {attributes: 'post-as="brackets"'});
      expect(editor.checkValidity()).to.equal(true);
    });
  });
});

describe("a post over the server's limit", () => {
  it('is reported before any submit, once, and is not held back', async () => {
    const warnings = await warningsOf(async () => {
      const {editor} = await editorFor(TAGS, {tags: Array(1025).fill('a')}, {attributes: 'post-as="aspnet"'});
      await aTimeout(600);
      editor.value = {tags: Array(1030).fill('a')};
      await aTimeout(600);
      expect(editor.checkValidity()).to.equal(true);
    });
    expect(warnings).to.deep.equal([
      'editorfor: this post has 1,025 entries, and the default limit of ASP.NET is 1,024. ' +
        'A longer post is cut short or refused. Raise FormOptions.ValueCountLimit, or use post-as="json".',
    ]);
  });

  it('is reported once for a list that is too long for qs', async () => {
    const warnings = await warningsOf(async () => {
      const {editor} = await editorFor(TAGS, {tags: Array(21).fill('a')}, {attributes: 'post-as="brackets"'});
      editor.value = {tags: Array(22).fill('a')};
      expect(editor.checkValidity()).to.equal(true);
    });
    expect(warnings).to.deep.equal([
      'editorfor: "/tags" has 21 items, and the default limit of qs is 20. ' +
        'A longer list is bound as an object. Raise arrayLimit, or use post-as="json".',
    ]);
  });

  it('is reported when the form is read, also with no post-as', async () => {
    const {form} = await editorFor(TAGS, {tags: Array(1001).fill('a')});
    const warnings = await warningsOf(async () => {
      expect(posted(form)).to.have.length(1001);
      await settle();
    });
    expect(warnings[0]).to.contain('this post has 1,001 entries');
  });
});

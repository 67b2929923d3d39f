import {expect} from '@open-wc/testing';
import {fill, settle} from '../../support/browser.js';
import {editorFor, objectOf, STRING} from '../../support/editor.js';

class Opaque {
  #held = 0;
  get held() {
    return this.#held;
  }
}

describe('a value that is not plain data', () => {
  for (const [kind, make] of Object.entries({
    file: () => new File(['a'], 'a.txt'),
    map: () => new Map(),
    address: () => new URL('https://example.com'),
    'instance with no properties': () => new Opaque(),
  })) {
    it(`is replaced by another ${kind}, which an edit keeps`, async () => {
      const {editor, at} = await editorFor(objectOf({name: STRING, doc: {'x-hidden': true}}), {doc: make()});
      const doc = make();
      editor.value = {doc};
      await settle();
      await fill(at('/name'), 'Ada');
      expect(editor.value.doc === doc).to.equal(true);
    });
  }
});

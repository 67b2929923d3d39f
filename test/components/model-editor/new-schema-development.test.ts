// First, so that these are the elements that get defined.
import '/lit-development.js';
import {expect} from '@open-wc/testing';
import {newSchemaContract} from '../../support/new-schema-contract.js';

describe('<model-editor> on Lit’s development build', () => {
  it('is on that build', () => {
    expect(customElements.get('model-editor').enableWarning).to.be.a('function');
  });

  newSchemaContract();
});

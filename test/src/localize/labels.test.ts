import assert from 'node:assert/strict';
import {describe, it} from 'node:test';
import {str} from '@lit/localize';
import {layers, registerMessages} from '../../../src/localize/catalogs.js';
import {descriptionOf, labelOf, placeholderOf} from '../../../src/schema/field-labels.js';
import {showUntranslatedKeys, textOf} from '../../../src/localize/labels.js';
import {onRegistration, registrationRevision} from '../../../src/primitives/registrations.js';
import {openSchema} from '../../../src/schema/documents/open-schema.js';
import {readField} from '../../../src/schema/read-field.js';
import {propertyField} from '../../../src/schema/structure.js';

const person = (properties: object) =>
  readField([openSchema({title: 'Person', description: 'Someone', properties})]);
const born = (keywords = {}) => propertyField(person({birthDate: keywords}), 'birthDate')!;

describe('a label', () => {
  it('is the title, else the humanized name, where there is no catalog', () => {
    assert.equal(labelOf(born({title: 'Born'}), 'de'), 'Born');
    assert.equal(labelOf(born(), 'de'), 'Birth Date');
  });

  it('is found by each key in turn, the most specific winning', () => {
    const field = born({title: 'Born', 'x-i18n': 'dob'});
    for (const key of [
      'Born',
      'birthDate',
      'PersonBirthDate',
      'Person_BirthDate',
      'Person.birthDate',
      'dob',
    ]) {
      registerMessages('da', {[key]: `by ${key}`});
      assert.equal(labelOf(field, 'da'), `by ${key}`);
    }
  });

  it('falls back from a region to its language to the source, however the tag is spelled', () => {
    registerMessages('de', {Bicycle: 'Fahrrad', Car: 'Auto'});
    registerMessages('de_ch', {Bicycle: 'Velo', Car: ''});
    assert.deepEqual(
      ['Bicycle', 'Car', 'Boat'].map((text) => textOf(text, 'DE-CH')),
      ['Velo', 'Auto', 'Boat'],
    );
    assert.equal(textOf('Bicycle', 'de'), 'Fahrrad');
    assert.equal(textOf('Bicycle', 'not a tag'), 'Bicycle');
    assert.equal(textOf('constructor', 'de'), 'constructor');
  });

  it('comes from zh-Hans for zh and zh-CN, but not for zh-TW', () => {
    registerMessages('zh-Hans', {Car: '汽车'});
    assert.deepEqual(
      ['zh', 'zh-CN', 'zh-TW'].map((tag) => textOf('Car', tag)),
      ['汽车', '汽车', 'Car'],
    );
  });

  it('has a description and a placeholder under the same keys', () => {
    registerMessages('fi', {
      Person: {description: 'Kuvaus', birthDate: {description: 'Päivä'}},
      'e.g. 1990': 'esim. 1990',
    });
    assert.equal(descriptionOf(born(), 'fi'), 'Päivä');
    assert.equal(placeholderOf(born({'x-placeholder': 'e.g. 1990'}), 'fi'), 'esim. 1990');
    // That key is the label of a property called "description".
    assert.equal(descriptionOf(person({}), 'fi'), 'Someone');
  });

  it('shows as its key when untranslated, while the debug setting is on', () => {
    registerMessages('nb', {Car: 'Bil'});
    showUntranslatedKeys();
    const shown = [labelOf(born(), 'nb'), descriptionOf(born(), 'nb'), textOf('Car', 'nb')];
    showUntranslatedKeys(false);
    assert.deepEqual(shown, ['[[Person.birthDate]]', undefined, 'Bil']);
    assert.equal(labelOf(born(), 'nb'), 'Birth Date');
  });
});

describe('registerMessages', () => {
  it("takes lit-localize's templates, and tells listeners until they stop", () => {
    let heard = 0;
    const [before, stop] = [registrationRevision(), onRegistration(() => heard++)];
    registerMessages('cs', {Hi: str`Ahoj ${0}`});
    stop();
    registerMessages('cs', {});
    assert.deepEqual([textOf('Hi', 'cs'), heard, registrationRevision() - before], ['Ahoj {0}', 1, 2]);
    assert.ok(layers[0].has('cs'));
  });

  it('refuses what is no locale or no catalog', () => {
    assert.throws(() => registerMessages('', {}), /not a language tag/);
    assert.throws(() => registerMessages('de', undefined as never), /must be an object/);
  });
});

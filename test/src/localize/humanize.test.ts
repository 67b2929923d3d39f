import assert from 'node:assert/strict';
import {describe, it} from 'node:test';
import {humanize} from '../../../src/localize/humanize.js';

// Model-labelled.
const LABELS = {
  NotReproducible: 'Not Reproducible',
  firstName: 'First Name',
  first_name: 'First Name',
  'first-name': 'First Name',
  Strongly_Disagree: 'Strongly Disagree',
  ON_HOLD: 'On Hold',
  FIT: 'FIT',
  XMLHttpRequest: 'XML Http Request',
  EmployeeID: 'Employee ID',
  userIDs: 'User IDs',
  Line1: 'Line 1',
  address1Line: 'Address 1 Line',
  _id: 'Id',
  überWeisung: 'Über Weisung',
  姓名: '姓名',
  '3D': '3D',
  '-1': '-1',
  _: '_',
  '': '',
};

describe('humanize', () => {
  for (const [name, label] of Object.entries(LABELS)) {
    it(`writes "${name}" as "${label}"`, () => assert.equal(humanize(name), label));
  }
});

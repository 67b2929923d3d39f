import '../../../components/enum-select/index.js';
import {fill, press} from '../../support/browser.js';
import {controlContract} from '../../support/control-contract.js';

const single = {
  tag: 'enum-select',
  schema: {enum: [1, 2], 'x-enumNames': ['Open', 'OnHold']},
  initial: {attribute: '1', value: 1, entries: [['n', '1']]},
  edited: {value: 2, entries: [['n', '2']]},
  async edit(element) {
    element.focus();
    await press('ArrowDown');
  },
};

describe('as a select', () => controlContract(single));

describe('as radio buttons', () =>
  controlContract({...single, attributes: 'appearance="radio"', typesText: true}));

describe('as a combobox', () =>
  controlContract({
    ...single,
    attributes: 'appearance="combobox"',
    typesText: true,
    async edit(element) {
      await fill(element, 'hold');
      await press('Enter');
    },
  }));

describe('as checkboxes', () =>
  controlContract({
    ...single,
    attributes: 'multiple',
    empty: [],
    initial: {attribute: '[2]', value: [2], entries: [['n', '2']]},
    edited: {
      value: [2, 1],
      entries: [
        ['n', '2'],
        ['n', '1'],
      ],
    },
    async edit(element) {
      element.focus();
      await press('Space');
    },
  }));

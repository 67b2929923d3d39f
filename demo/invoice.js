import {formatAmount} from '../dist/cdn/editorfor.js';
import {editor, onValue, showExample} from './example.js';
import {RULES} from './rules.js';

editor.validators = RULES.invoice.validators;

// Amounts are decimal strings, and are added as whole cents so that no float touches them.
function toCents(amount) {
  const [whole, fraction = ''] = amount.split('.');
  return BigInt(whole + fraction.padEnd(2, '0'));
}

const fromCents = (cents) =>
  `${cents}`.replace(/\d+/, (digits) => digits.padStart(3, '0').replace(/..$/, '.$&'));

onValue((invoice) => {
  const totals = new Map();
  // A total that leaves out a line would look right and be wrong.
  const isKnown = !editor.issues.some(({path}) => ['quantity', 'currency', 'unitPrice'].includes(path[2]));
  for (const {currency, quantity, unitPrice} of (isKnown && invoice?.lines) || [])
    totals.set(currency, (totals.get(currency) ?? 0n) + toCents(unitPrice) * BigInt(quantity));
  document.querySelector('#total').value =
    [...totals]
      .map(([currency, cents]) => formatAmount(fromCents(cents), {locale: editor.lang, currency}))
      .join(' + ') || '–';
});

await showExample();

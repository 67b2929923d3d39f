import {expect, fixture, waitUntil} from '@open-wc/testing';
import {z} from 'zod';

/** An `<enum-select>` on a page of its own, which has loaded nothing else yet. */
async function selectAlone() {
  const frame = await fixture('<iframe></iframe>');
  frame.srcdoc = `<script type="module" src="/components/enum-select/index.ts"></script>
    <form><enum-select name="size"></enum-select></form>`;
  const find = () => frame.contentDocument.querySelector('enum-select:defined');
  await waitUntil(find, 'The element was not defined', {timeout: 20_000});
  const select = find();
  await select.updateComplete;
  const page = frame.contentWindow;
  const errors = [];
  select.addEventListener('schema-error', ({detail}) => errors.push(detail.message));
  return {
    select,
    errors,
    options: () => [...select.shadowRoot.querySelectorAll('option')].map(({value}) => value),
    hasAdapters: () =>
      page.performance
        .getEntriesByType('resource')
        .some(({name}) => /translate-pattern|vendors\/zod/.test(name)),
  };
}

describe('<enum-select> alone on a page', () => {
  it('fetches no adapter for a JSON Schema', async () => {
    const {select, options, hasAdapters} = await selectAlone();
    select.schema = {enum: ['s', 'm'], pattern: '^\\p{L}$'};
    await select.updateComplete;
    expect(options()).to.deep.equal(['', 's', 'm']);
    expect(hasAdapters()).to.equal(false);
  });

  it('reads a zod enum at once', async () => {
    const {select, hasAdapters} = await selectAlone();
    select.schema = z.enum(['s', 'm']).default('m');
    expect([select.value, select.checkValidity()]).to.deep.equal(['m', true]);
    await select.updateComplete;
    expect([select.value, select.checkValidity(), hasAdapters()]).to.deep.equal(['m', true, true]);
  });

  it('waits, with no error, for a zod schema of a type that JSON lacks', async () => {
    const {select, options, errors} = await selectAlone();
    select.schema = z.literal([1n, 2n]);
    expect(select.validationMessage).to.equal('Still checking. Try again in a moment.');
    await select.updateComplete;
    expect(options()).to.deep.equal(['', '1', '2']);
    expect([select.checkValidity(), errors]).to.deep.equal([true, []]);
  });

  it('takes a schema with a Python pattern at once', async () => {
    const {select, errors} = await selectAlone();
    select.schema = {enum: ['s', 'm'], default: 's', pattern: '(?i)^[SM]$'};
    expect([select.value, select.checkValidity()]).to.deep.equal(['s', true]);
    await select.updateComplete;
    expect([select.checkValidity(), errors]).to.deep.equal([true, []]);
  });

  it('reports a pattern that no platform can read', async () => {
    const {select, errors} = await selectAlone();
    select.schema = {enum: ['s', 'm'], pattern: '[s'};
    await select.updateComplete;
    expect(errors).to.deep.equal(['The pattern "[s" is not a regular expression that JavaScript can run.']);
  });
});

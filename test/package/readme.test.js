import assert from 'node:assert/strict';
import {it} from 'node:test';
import {codeBlocks} from './manual.js';
import {visit} from './site.js';

const example = codeBlocks('README.md').find(({language}) => language === 'html').code;

it("posts invariant entries for what is typed in German into the README's example", async (test) => {
  const {type, submit, problems} = await visit(test, example);
  await type('{Tab}Ada Lovelace{Tab}1.234,56 €');
  await type('{Tab}{ArrowDown}{ArrowDown}');
  await type('{Tab}9,5');
  await type('{Tab}{Space}');
  assert.deepEqual(await submit(), [
    ['customer', 'Ada Lovelace'],
    ['total', '1234.56'],
    ['__Invariant', 'total'],
    ['status', 'OnHold'],
    ['price', '9.50'],
    ['gift', 'true'],
  ]);
  assert.deepEqual(problems, []);
});

import assert from 'node:assert/strict';
import {setTimeout as sleep} from 'node:timers/promises';
import {isDeepStrictEqual} from 'node:util';

/** Pages render in their own time, so a reading gets some seconds to become what is expected. */
export async function eventually(read, expected) {
  const deadline = Date.now() + 10_000;
  while (Date.now() < deadline) {
    if (isDeepStrictEqual(await read().catch(String), expected)) return;
    await sleep(25);
  }
  assert.deepEqual(await read(), expected);
}

import assert from 'node:assert/strict';
import {setTimeout as sleep} from 'node:timers/promises';
import {TYPED_TEXT} from './scenarios.js';

const WARM_UP_TEXT = 'ab';
const MOUNTS_AND_REMOVALS = 100;

export function median(numbers) {
  const sorted = numbers.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

async function openTab(browser, url, profiles) {
  const page = await browser.newPage();
  const errors = [];
  page.on('pageerror', (error) => errors.push(error));
  await page.setViewport({width: 1280, height: 800});
  await page.goto(url);
  const session = await page.createCDPSession();
  // Thread time leaves out what the system gave to other processes.
  await session.send('Performance.enable', {timeDomain: 'threadTicks'});

  async function metrics() {
    const {metrics} = await session.send('Performance.getMetrics');
    return Object.fromEntries(metrics.map(({name, value}) => [name, value]));
  }

  function call(method, argument) {
    if (errors.length > 0) throw errors[0];
    return page.evaluate((method, argument) => window.bench[method](argument), method, argument);
  }

  /** Waits for a paint, and then until the page has done next to nothing for a while, so that deferred work counts. */
  async function settle() {
    await call('painted');
    let before;
    let after = await metrics();
    const deadline = Date.now() + 60_000;
    do {
      if (Date.now() > deadline) throw new Error('The page is still busy after a minute.');
      await sleep(50);
      [before, after] = [after, await metrics()];
    } while (after.TaskDuration - before.TaskDuration > 0.002);
    return after;
  }

  /** The milliseconds of main-thread work that an action causes. */
  async function cost(action) {
    const before = await settle();
    await action();
    const after = await settle();
    const spent = (name) => (after[name] - before[name]) * 1000;
    return {
      total: spent('TaskDuration'),
      style: spent('RecalcStyleDuration'),
      layout: spent('LayoutDuration'),
    };
  }

  async function memory() {
    await settle();
    // The second pass frees what only the DOM's own collector was holding.
    for (let pass = 0; pass < 2; pass++) await session.send('HeapProfiler.collectGarbage');
    const {JSHeapUsedSize, Nodes} = await metrics();
    return {heap: JSHeapUsedSize / 1e6, nodes: Nodes};
  }

  async function profiled(phase, action) {
    if (!profiles) return action();
    await session.send('Profiler.enable');
    await session.send('Profiler.setSamplingInterval', {interval: 200});
    await session.send('Profiler.start');
    const result = await action();
    profiles[phase] = (await session.send('Profiler.stop')).profile;
    return result;
  }

  return {page, call, settle, cost, memory, profiled};
}

async function measureEditing({page, call, settle, cost, memory, profiled}, keys) {
  const empty = await memory();
  const mount = await profiled('mount', () => cost(() => call('mount')));
  const {heap} = await memory();
  await call('focus');
  for (const key of WARM_UP_TEXT) await cost(() => page.keyboard.press(key));
  const presses = [];
  await profiled('keystrokes', async () => {
    while (presses.length < keys) presses.push(await cost(() => page.keyboard.press('x')));
  });

  const text = TYPED_TEXT + WARM_UP_TEXT + 'x'.repeat(keys);
  assert.deepEqual(await call('state'), {text, isValid: true}, 'The keys did not reach a valid model.');
  await page.keyboard.press('7');
  await settle();
  assert.equal((await call('state')).isValid, false, 'Validation is not live.');

  const keystroke = (part) => median(presses.map((press) => press[part]));
  const figures = {
    mount: mount.total,
    mountStyle: mount.style,
    mountLayout: mount.layout,
    keystroke: keystroke('total'),
    keystrokeStyle: keystroke('style'),
    keystrokeLayout: keystroke('layout'),
    heap,
    formHeap: heap - empty.heap,
  };
  return {figures, reading: await call('reading')};
}

/** What stays after many mounts and removals, beyond what the first one leaves in caches and compiled code. */
async function measureRelease({call, memory}) {
  async function cycle() {
    await call('prepare', 'release');
    for (const step of ['mount', 'painted', 'remove']) await call(step);
  }
  await cycle();
  const before = await memory();
  for (let count = 0; count < MOUNTS_AND_REMOVALS; count++) await cycle();
  const after = await memory();
  return {figures: {keptHeap: after.heap - before.heap, keptNodes: after.nodes - before.nodes}};
}

/** Measures one scenario in a fresh tab. `profiles`, when given, receives a CPU profile for each phase. */
export async function sample(browser, url, scenario, {keys, profiles}) {
  const tab = await openTab(browser, url, profiles);
  try {
    await tab.call('prepare', scenario);
    return await (scenario === 'release' ? measureRelease(tab) : measureEditing(tab, keys));
  } finally {
    await tab.page.close();
  }
}

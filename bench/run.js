import {spawnSync} from 'node:child_process';
import {cpus} from 'node:os';
import {parseArgs} from 'node:util';
import {launchChromium} from '../scripts/browsers/chromium.js';
import {ROOT} from '../scripts/files.js';
import {serve} from '../scripts/testing/serve.js';
import {bundle} from './bundle.js';
import {printProfile} from './profile.js';
import {PEERS, printReport} from './report.js';
import {sample} from './sample.js';
import {SCENARIOS} from './scenarios.js';

const LIBRARIES = ['editorfor', ...PEERS, 'plain'];
/** The other scenarios compare editorfor with itself. */
const COMPARED = ['fields', 'rows'];

const USAGE = `npm run bench -- [options]
  --library a,b    of ${LIBRARIES.join(', ')}
  --scenario a,b   of ${Object.keys(SCENARIOS).join(', ')}, size
  --runs 3         samples of each, interleaved
  --keys 9         key presses in a sample
  --profile        print where editorfor's time goes, from one unminified run`;

const {values: options} = parseArgs({
  options: {
    library: {type: 'string'},
    scenario: {type: 'string'},
    runs: {type: 'string', default: '3'},
    keys: {type: 'string', default: '9'},
    profile: {type: 'boolean', default: false},
    help: {type: 'boolean'},
  },
});

function refuse(problem) {
  console.error(`${problem}\n\n${USAGE}`);
  process.exit(2);
}

function chosen(option, all) {
  const names = options[option]?.split(',') ?? all;
  for (const name of names) if (!all.includes(name)) refuse(`There is no ${option} named "${name}".`);
  return names;
}

const count = (option) =>
  /^[1-9]\d*$/.test(options[option]) ? Number(options[option]) : refuse(`--${option} takes a count.`);

if (options.help) {
  console.log(USAGE);
  process.exit();
}
const libraries = options.profile ? ['editorfor'] : chosen('library', LIBRARIES);
const scenarios = chosen(
  'scenario',
  options.profile && !options.scenario ? COMPARED : [...Object.keys(SCENARIOS), 'size'],
);
const runs = options.profile ? 1 : count('runs');
const keys = count('keys');

const files = new Map();
for (const library of libraries) {
  for (const [path, text] of await bundle(library, {readable: options.profile})) files.set(path, text);
  files.set(
    `/${library}.html`,
    `<!doctype html><html lang="en"><title>${library}</title><main></main><script type="module" src="/${library}/main.js"></script>`,
  );
}

const server = await serve((path) => files.get(path));
const browser = await launchChromium({protocolTimeout: 600_000});
const samples = [];
try {
  console.log(`${await browser.version()}, ${cpus().length} × ${cpus()[0].model}; median of ${runs} run(s)`);
  for (let run = 0; run < runs; run++) {
    // A hundred mounts already average themselves, so `release` runs once.
    for (const scenario of scenarios.filter(
      (name) => name in SCENARIOS && (name !== 'release' || run === 0),
    )) {
      for (const library of libraries.filter((name) => name === 'editorfor' || COMPARED.includes(scenario))) {
        console.error(`run ${run + 1}: ${scenario}, ${library}`);
        const profiles = options.profile ? {} : undefined;
        const result = await sample(browser, `${server.origin}/${library}.html`, scenario, {keys, profiles});
        samples.push({scenario, library, ...result});
        for (const [phase, profile] of Object.entries(profiles ?? {}))
          printProfile(`${scenario}: ${phase}`, profile, files);
      }
    }
  }
} finally {
  await browser.close();
  await server.close();
}

printReport(samples);
if (scenarios.includes('size') && libraries.includes('editorfor')) {
  console.log();
  spawnSync(process.execPath, ['scripts/size.js'], {cwd: ROOT, stdio: 'inherit'});
}

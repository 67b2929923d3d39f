import {median} from './sample.js';

export const PEERS = ['rjsf', 'jsonforms', 'sjsf', 'jedison'];

const format = (number) => (Number.isFinite(number) ? number.toFixed(Math.abs(number) < 100 ? 1 : 0) : '');

function printTable(header, rows) {
  const widths = header.map((_, column) => Math.max(...[header, ...rows].map((row) => row[column].length)));
  const line = (cells) => `| ${cells.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`;
  console.log(
    ['', line(header), line(widths.map((width) => '-'.repeat(width))), ...rows.map(line)].join('\n'),
  );
}

const COLUMNS = {
  mount: 'Mount ms',
  mountStyle: 'of it style',
  mountLayout: 'of it layout',
  keystroke: 'Keystroke ms',
  keystrokeStyle: 'of it style',
  keystrokeLayout: 'of it layout',
  heap: 'Heap MB',
};

/** Prints the median figures, then each comparison that the samples taken allow. */
export function printReport(samples) {
  const samplesOf = (scenario, library) =>
    samples.filter((one) => one.scenario === scenario && one.library === library);
  const figure = (scenario, name, library = 'editorfor') =>
    median(samplesOf(scenario, library).map(({figures}) => figures[name]));
  const pairs = new Map(
    samples.map(({scenario, library}) => [`${scenario} ${library}`, [scenario, library]]),
  );
  printTable(
    ['Scenario', 'Library', ...Object.values(COLUMNS)],
    [...pairs.values()]
      .filter(([scenario]) => scenario !== 'release')
      .map(([scenario, library]) => [
        scenario,
        library,
        ...Object.keys(COLUMNS).map((name) => format(figure(scenario, name, library))),
      ]),
  );

  const againstPeers = (scenario, name) => {
    const [best] = PEERS.map((peer) => ({peer, time: figure(scenario, name, peer)}))
      .filter(({time}) => time > 0)
      .sort((a, b) => a.time - b.time);
    return [
      `${scenario}: ${name} against the fastest peer (${best?.peer})`,
      figure(scenario, name) / best?.time,
    ];
  };
  const againstFields = (scenario, name) => figure(scenario, name) / figure('fields', name);
  const reading = samplesOf('openapi', 'editorfor')[0]?.reading;
  const unrelated = reading?.models.filter((name) => !['Order', 'Address'].includes(name)).length;
  const measures = [
    ...['mount', 'keystroke'].flatMap((name) =>
      ['fields', 'rows'].map((scenario) => againstPeers(scenario, name)),
    ),
    ['10,000 fields against 1,000: mount', againstFields('large', 'mount')],
    ["10,000 fields against 1,000: the form's heap", againstFields('large', 'formHeap')],
    ['10,000 fields against 1,000: keystroke', againstFields('large', 'keystroke')],
    ['Keystroke with 50 rules against none', againstFields('rules', 'keystroke')],
    ["The page's heap with 1,000 fields, MB", figure('fields', 'heap')],
    ['Heap kept after 100 mounts and removals, MB', figure('release', 'keptHeap')],
    ['DOM nodes kept after 100 mounts and removals', figure('release', 'keptNodes')],
    [`Unrelated models read from a ${Math.round(reading?.bytes / 1000)} kB document`, unrelated],
  ].filter(([, measured]) => Number.isFinite(measured));
  if (measures.length === 0) return;
  printTable(
    ['Measure', 'Result'],
    measures.map(([name, measured]) => [name, measured.toFixed(2)]),
  );
}

const ROWS = 25;

/** Names a frame by the source module that esbuild's comment above it gives. */
function labelOf({functionName, url, lineNumber}, files) {
  const lines = files.get(URL.parse(url)?.pathname)?.split('\n', lineNumber + 1) ?? [];
  const module = lines
    .findLast((line) => /^\/\/ \S+\.js$/.test(line))
    ?.replace(/^\/\/ (dist\/|node_modules\/)?/, '');
  return `${functionName || `(anonymous: ${lines.at(-1)?.trim().slice(0, 40)})`}  ${module ?? ''}`;
}

/** Prints the functions that took longest, by their own time and with all that they call. */
export function printProfile(title, {nodes, samples, timeDeltas}, files) {
  const labels = new Map(nodes.map(({id, callFrame}) => [id, labelOf(callFrame, files)]));
  const parents = new Map(nodes.flatMap(({id, children = []}) => children.map((child) => [child, id])));
  const times = new Map([...labels.values()].map((label) => [label, {label, own: 0, total: 0}]));
  samples.forEach((id, index) => {
    const milliseconds = timeDeltas[index] / 1000;
    const stack = new Set();
    for (let frame = id; parents.has(frame); frame = parents.get(frame)) stack.add(labels.get(frame));
    times.get(labels.get(id)).own += milliseconds;
    for (const label of stack) times.get(label).total += milliseconds;
  });
  const rows = [...times.values()].filter(({label}) => !label.startsWith('(idle)'));
  for (const order of ['own', 'total']) {
    console.log(
      `\n${title}, by ${order} time in ms; (program) is the browser's style, layout and paint\n     own   total`,
    );
    for (const {label, own, total} of rows.toSorted((a, b) => b[order] - a[order]).slice(0, ROWS)) {
      console.log(`${own.toFixed(1).padStart(8)}${total.toFixed(1).padStart(8)}  ${label}`);
    }
  }
}

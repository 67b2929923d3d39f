import {execFileSync} from 'node:child_process';
import ts from 'typescript';
import {CDN, CLI_SOURCE, ENTRIES} from '../entries.js';
import {ROOT} from '../files.js';

const printer = ts.createPrinter({removeComments: true, newLine: ts.NewLineKind.LineFeed});
const print = (node) =>
  printer
    .printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())
    .replace(/^(export )?(default )?(declare )?/, '')
    .replace(/import\(["'][^)]*\.js["']\)\./g, '')
    .replace(/^ *#private;\n/m, '');

const section = (title, lines) => [`## ${title}`, ...lines, ''];
const statementOf = (node) => (ts.isVariableDeclaration(node) ? node.parent.parent : node);

/** The declarations of the exports, of every type of ours that they mention, and of what they add to other modules. */
function declarationsOf(symbols, {checker, files, isOurs, resolve}) {
  const statements = new Set();
  function addSymbol(symbol) {
    for (const node of resolve(symbol).declarations ?? []) {
      const statement = statementOf(node);
      if (isOurs(node) && statement.parent && ts.isSourceFile(statement.parent)) addStatement(statement);
    }
  }
  function visit(node) {
    const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    if (symbol) addSymbol(symbol);
    ts.forEachChild(node, visit);
  }
  function addStatement(statement) {
    if (statements.has(statement)) return;
    statements.add(statement);
    visit(statement);
  }
  symbols.forEach(addSymbol);
  for (const file of files) file.statements.filter(ts.isModuleDeclaration).forEach(addStatement);
  return [...statements].map(print).sort();
}

function exportSections(typings) {
  const entries = [...ENTRIES, CDN].map(({specifier, source}) => ({
    specifier,
    symbols: typings.exportsOf(typings.fileOf(source)),
  }));
  const nameOf = (symbol) => {
    const isValue =
      typings.resolve(symbol).flags & ts.SymbolFlags.Value &&
      !symbol.declarations.some(ts.isTypeOnlyExportDeclaration);
    return isValue ? symbol.name : `type ${symbol.name}`;
  };
  const declarations = declarationsOf(
    entries.flatMap(({symbols}) => symbols),
    typings,
  );
  return [
    ...entries.flatMap(({specifier, symbols}) =>
      section(`import from '${specifier}'`, symbols.map(nameOf).sort()),
    ),
    ...section('Declarations', declarations),
  ];
}

const ELEMENT_LISTS = {
  attributes: 'attribute',
  members: 'member',
  events: 'event',
  slots: 'slot',
  cssParts: 'part',
  cssStates: 'state',
  cssProperties: 'token',
};

const elementSection = (element) =>
  section(
    `<${element.tagName}>`,
    Object.entries(ELEMENT_LISTS).flatMap(([key, noun]) =>
      element[key].map(
        ({name, kind, type}) =>
          `${noun} ${name || '(default)'}${kind === 'method' ? '()' : ''}${type ? `: ${type.text}` : ''}`,
      ),
    ),
  );

const outputOf = (...command) =>
  execFileSync(process.execPath, ['--import', 'tsx', ...command], {cwd: ROOT, encoding: 'utf8'});

const nameSections = () =>
  Object.entries(JSON.parse(outputOf('scripts/api/names.js'))).flatMap(([title, names]) =>
    section(title, [...new Set(names)].sort()),
  );

/** The commands and their options, as the command's own help lists them. */
function commandSections() {
  const help = (...command) => outputOf(CLI_SOURCE, ...command, '--help');
  return help()
    .match(/(?<=^ {2})[a-z]+/gm)
    .flatMap((command) =>
      section(`editorfor ${command}`, help(command).match(/^Usage: .*|(?<=^ +)(-\w, )?--[\w-]+( <.*?>)?/gm)),
    );
}

/** Everything that the package promises, without comments, so that only a change of contract shows in a diff. */
export const apiReport = (typings, elements) =>
  [
    '# The public API of editorfor',
    'Written by `npm run generate`. A line that changes or goes may break users.',
    '',
    ...elements.flatMap(elementSection),
    ...nameSections(),
    ...commandSections(),
    ...exportSections(typings),
  ].join('\n');

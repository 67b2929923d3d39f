import {join} from 'node:path';
import ts from 'typescript';
import {emitTypings, fileNames, options} from '../build/emit-typings.js';
import {ROOT} from '../files.js';

/** Compiles the typings that the package ships, in memory, and opens them as a user's compiler would. */
export function openTypings() {
  const emitted = new Map();
  // Each typings file takes its source's place, where relative imports find it.
  emitTypings({outDir: undefined}, (path, text) => emitted.set(path, text));

  const host = ts.createCompilerHost(options, true);
  host.readFile = (path) => emitted.get(path) ?? ts.sys.readFile(path);
  host.fileExists = (path) => emitted.has(path) || (!fileNames.includes(path) && ts.sys.fileExists(path));
  const program = ts.createProgram([...emitted.keys()], options, host);
  const checker = program.getTypeChecker();

  return {
    checker,
    files: [...emitted.keys()].map((path) => program.getSourceFile(path)),
    isOurs: (node) => emitted.has(node.getSourceFile().fileName),
    fileOf: (source) => program.getSourceFile(join(ROOT, source.replace(/\.ts$/, '.d.ts'))),
    exportsOf: (file) => checker.getExportsOfModule(checker.getSymbolAtLocation(file)),
    resolve: (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol),
  };
}

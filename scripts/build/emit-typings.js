import ts from 'typescript';
import {readJson, ROOT} from '../files.js';

export const {options, fileNames} = ts.parseJsonConfigFileContent(
  readJson('tsconfig.build.json'),
  ts.sys,
  ROOT,
);

/**
 * Gives each destructured parameter a plain name. The compiler keeps the pattern, which may name an
 * `@internal` member that it strips from the type, and the typings then do not compile.
 */
const nameParameters = (context) => (file) => {
  function visit(node) {
    const patterns = node.parameters?.filter(({name}) => !ts.isIdentifier(name)) ?? [];
    return ts.visitEachChild(
      node,
      (child) => {
        const index = patterns.indexOf(child);
        if (index < 0) return visit(child);
        const {modifiers, dotDotDotToken, questionToken, type} = visit(child);
        const isTaken = index > 0 || node.parameters.some(({name}) => name.text === 'options');
        const name = isTaken ? `options${index + 2}` : 'options';
        return context.factory.updateParameterDeclaration(
          child,
          modifiers,
          dotDotDotToken,
          name,
          questionToken,
          type,
        );
      },
      context,
    );
  }
  return ts.visitNode(file, visit);
};

/** Emits the typings, to disk unless `write` takes them, and throws if a declaration cannot be written. */
export function emitTypings(overrides, write) {
  const program = ts.createProgram(fileNames, {...options, ...overrides});
  const {diagnostics} = program.emit(undefined, write, undefined, true, {
    afterDeclarations: [nameParameters],
  });
  if (diagnostics.length > 0)
    throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
}

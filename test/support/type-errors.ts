import {fileURLToPath} from 'node:url';
import ts from 'typescript';

/** What the compiler has against one file, each with its line. */
export function typeErrorsIn(url: URL): string[] {
  const file = fileURLToPath(url);
  const program = ts.createProgram([file], {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    types: [],
    target: ts.ScriptTarget.ES2023,
    module: ts.ModuleKind.NodeNext,
  });
  return program
    .getSemanticDiagnostics(program.getSourceFile(file))
    .map(
      ({messageText, start = 0, file: source}) =>
        `${source.getLineAndCharacterOfPosition(start).line + 1}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`,
    );
}

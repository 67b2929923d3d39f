import {FileError} from '../resources/file-error.js';
import {checkCommand} from './check.js';
import {UsageError, type Command, type Output} from './command.js';
import {convertCommand} from './convert.js';
import {extractCommand} from './extract.js';

const COMMANDS = new Map<string, Command>(
  Object.entries({extract: extractCommand, convert: convertCommand, check: checkCommand}),
);

const HELP = `Usage: editorfor <command> [options]

${[...COMMANDS].map(([name, {summary}]) => `  ${name.padEnd(9)}${summary}`).join('\n')}

Run "editorfor <command> --help" for a command's options.
Exit codes: 0 success, 1 findings or an unusable file, 2 a wrong command line.
`;

const isHelp = (argument?: string) => argument === '--help' || argument === '-h';

/** Runs a command line and returns its exit code. */
export function run([name = '', ...args]: string[], output: Output): number {
  const command = COMMANDS.get(name);
  if (isHelp(name) || name === 'help' || (command && args.some(isHelp))) {
    output.print((command ?? COMMANDS.get(args[0] ?? ''))?.help ?? HELP);
    return 0;
  }
  if (!command) {
    output.warn(`${name && `There is no command "${name}".\n\n`}${HELP}`);
    return 2;
  }
  try {
    return command.run(args, output);
  } catch (error) {
    if (error instanceof FileError) {
      output.warn(error.message);
      return 1;
    }
    if (!(error instanceof UsageError)) throw error;
    output.warn(`${error.message}\nRun "editorfor ${name} --help" for the options.`);
    return 2;
  }
}

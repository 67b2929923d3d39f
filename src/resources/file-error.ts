/** A file that cannot be used. The message names the file, the line where there is one, and the cause. */
export class FileError extends Error {
  override name = 'FileError';

  constructor(
    readonly fileName: string,
    readonly line: number | undefined,
    reason: string,
  ) {
    super(`${fileName}${line ? `:${line}` : ''}: ${reason}`);
  }
}

/** The line, counted from 1, that an offset in a text is on. */
export const lineAt = (text: string, offset: number): number =>
  text.slice(0, offset).split(/\r\n?|\n/).length;

/** Runs a recursive reader, which hostile nesting would otherwise end with a stack overflow. */
export function catchDeepNesting<Result>(fileName: string, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    // Firefox calls it an InternalError.
    const overflowed = error instanceof RangeError || (error as Error).name === 'InternalError';
    throw overflowed ? new FileError(fileName, undefined, 'It is nested too deeply to read.') : error;
  }
}

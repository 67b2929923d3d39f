/** A place in a value: property names and list positions, outermost first. */
export type Path = readonly (string | number)[];

export const toSegment = (key: string | number): string =>
  /[~/]/.test(`${key}`) ? '/' + `${key}`.replaceAll('~', '~0').replaceAll('/', '~1') : `/${key}`;

export const toPointer = (path: Path): string => path.map(toSegment).join('');

export const fromPointer = (pointer: string): string[] =>
  pointer
    .split('/')
    .slice(1)
    .map((segment) => segment.replaceAll('~1', '/').replaceAll('~0', '~'));

/** People often leave out a pointer's first slash. */
export const withLeadingSlash = (pointer: string): string => pointer.replace(/^(?=[^/])/, '/');

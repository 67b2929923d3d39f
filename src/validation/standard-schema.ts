import {isObject, own} from '../primitives/json.js';
import {
  standardOf,
  type IssueReading,
  type RawIssue,
  type StandardResult,
} from '../schema/standard/standard.js';
import {vendorOf} from '../schema/standard/vendors/index.js';

/** What a Standard Schema's own `validate` finds. */
export interface LibraryIssue extends IssueReading {
  path: (string | number)[];
  message: string;
}

export interface LibraryResult {
  issues: LibraryIssue[];
  /** The value after the schema's transforms and defaults, when there is no issue. */
  output?: unknown;
  /** What one of the schema's rules threw. */
  error?: unknown;
}

/** A path ends at a set, or at a map's key that is no name, since nothing within those has a place of its own. */
function pathOf({path = []}: RawIssue): LibraryIssue['path'] {
  const keys = Array.from(path, (segment) => (isObject(segment) ? segment.key : segment));
  const end = keys.findIndex((key) => typeof key !== 'string' && typeof key !== 'number');
  return (end < 0 ? keys : keys.slice(0, end)) as LibraryIssue['path'];
}

/** A rule that throws has not passed the value. */
const failed = (error: unknown): LibraryResult => ({
  issues: [{path: [], message: error instanceof Error ? error.message : String(error)}],
  error,
});

/** Asks a Standard Schema's library about a value. Never throws or rejects. */
export function libraryResultOf(schema: unknown, value: unknown): LibraryResult | Promise<LibraryResult> {
  const read = ({issues, value: output}: StandardResult): LibraryResult =>
    issues
      ? {
          issues: Array.from(issues, (issue) => {
            const path = pathOf(issue);
            const reading = vendorOf(schema).readIssue(issue as never, schema, path.reduce(own, value));
            return {...reading, path, message: reading.message ?? issue.message};
          }),
        }
      : {issues: [], output};
  try {
    const result = standardOf(schema)?.validate?.(value) ?? {};
    return 'then' in result ? result.then(read).catch(failed) : read(result);
  } catch (error) {
    return failed(error);
  }
}

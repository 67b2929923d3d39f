import type {Issue} from './issue.js';

/** The part of the Standard Schema interface that validates. */
interface Standard {
  validate?(value: unknown): Result | Promise<Result>;
}

interface Result {
  issues?: readonly {message: string; path?: readonly (PropertyKey | {key: PropertyKey})[]}[];
}

const issuesIn = ({issues = []}: Result): Issue[] =>
  issues.map(({message, path = []}) => ({
    path: Array.from(path, (segment) => {
      const key = typeof segment === 'object' ? segment.key : segment;
      return typeof key === 'number' ? key : String(key);
    }),
    keyword: 'refine',
    params: {},
    message,
  }));

/** A rule that throws has not passed the value. */
const failed = (error: unknown) =>
  issuesIn({issues: [{message: error instanceof Error ? error.message : String(error)}]});

/**
 * What a Standard Schema's own `validate` finds, such as zod's refinements; nothing for any other schema.
 * It repeats what the JSON Schema finds, so an issue counts only where its field has no other. Never rejects.
 */
export function standardIssues(schema: unknown, value: unknown): Issue[] | Promise<Issue[]> {
  try {
    const result = (Object(schema) as {'~standard'?: Standard})['~standard']?.validate?.(value) ?? {};
    return 'then' in result ? result.then(issuesIn).catch(failed) : issuesIn(result);
  } catch (error) {
    return failed(error);
  }
}

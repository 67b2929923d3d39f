import type {SchemaNode} from '../../schema/documents/schema-node.js';

/**
 * Why a value fails a subschema. It holds no absolute path, so it stays true when its value moves to
 * another row or is shared by the next version of the model.
 */
export interface NestedIssue {
  keyword: string;
  params: IssueParams;
  /** The subschema that holds the keyword. */
  node: SchemaNode;
  /** The member that fails, when it is not the value itself. */
  key?: string | number;
  /** That member's own issues. */
  causes?: readonly NestedIssue[];
  /** The issues of each branch of a `oneOf` or `anyOf`. */
  branches?: readonly (readonly NestedIssue[])[];
  /** The value that fails a union or a `not`, and a way to try other schemas where they stand. */
  value?: unknown;
  checker?: (node: SchemaNode, value: unknown) => readonly NestedIssue[];
}

/** A value's issues, with the schema that it was checked against. */
export type NestedIssues = readonly NestedIssue[] & {checked?: SchemaNode};

export interface IssueParams {
  /** A bound on a number, a length or a count, or the step of `multipleOf`. */
  limit?: number | string;
  /** The currency whose smallest unit is that step. */
  currency?: string;
  /** The values or types that `enum`, `const` or `type` allows. */
  allowed?: readonly unknown[];
  /** The JSON type of a value that is right but for its type, as "12" is for a number. */
  storedAs?: string;
  pattern?: string;
  format?: string;
  property?: string | number;
  /** Sets of properties, of which a value needs one, or may have only one. */
  alternatives?: readonly (readonly string[])[];
  /** Properties that may not stand together as they are. */
  properties?: readonly string[];
  /** Why the keyword cannot be checked: a schema error, at `pointer`. */
  cause?: string;
  pointer?: string;
}

import {isSchema, mistakeIn} from '../../schema/keyword-forms.js';
import {isMarkedNullable} from '../../schema/parts.js';
import {SchemaError} from '../../schema/schema-error.js';
import type {SchemaNode} from '../../schema/documents/schema-node.js';
import {applyGeneratorRules} from './generator-rules.js';
import type {IssueParams, NestedIssue} from './nested-issue.js';
import type {ScopedSchema} from './scope.js';

export type Keywords = Record<string, (visit: Visit, argument: unknown, keyword: string) => void>;

/** Room for a value of 128 levels with several `$ref`s at each, and well within any engine's stack. */
const MAX_NESTED_VISITS = 900;
let nestedVisits = 0;

/** How many subschemas may apply to one value: room for a large enum that is written as `oneOf`. */
const MAX_APPLIED = 50_000;

/** How many issues are listed for one value. */
export const MAX_ISSUES = 100_000;

/** One subschema applied to one value. */
export class Visit {
  issues: NestedIssue[] = [];
  /** Keywords that are broken in the schema. They stay apart so that `not` and `if` cannot turn them into a pass. */
  schemaErrors: NestedIssue[] = [];
  /** The subschemas that also describe this value. */
  applied: Visit[] = [];
  /** The subtypes that a `discriminator` names. */
  subtypes: SchemaNode[] = [];
  /** The running keyword depends on a subschema that cannot be checked, so it has no result. */
  undecided = false;
  running = false;

  readonly node: SchemaNode;

  constructor(
    readonly scoped: ScopedSchema,
    readonly value: unknown,
    /** Counts the subschemas that have been applied to this one value. */
    readonly counter = {visits: 0},
  ) {
    this.node = scoped.node;
  }

  /** It has as many issues as are ever listed, so its other members need not be looked at. */
  get isFull(): boolean {
    return this.issues.length > MAX_ISSUES;
  }

  fail(keyword: string, params: IssueParams = {}, key?: string | number): void {
    this.issues.push({keyword, params, node: this.node, key});
  }

  /** Takes another visit's issues on the same value as its own. */
  merge(visit: Visit): void {
    this.applied.push(visit);
    // `$ref`s that reach one subschema along many routes count once.
    for (const list of ['issues', 'schemaErrors', 'subtypes'] as const) {
      if (visit[list].length) this[list] = [...new Set([...this[list], ...visit[list]])] as never;
    }
  }

  apply(node: SchemaNode): void {
    this.merge(run(this.scoped.scope.enter(node), this.value, this));
  }

  /** Tries a subschema that is allowed to fail. */
  attempt(node: SchemaNode, value = this.value): Visit {
    const visit = visitValue(this.scoped.scope.enter(node), value, this);
    if (!visit.issues.length && visit.schemaErrors.length) {
      this.schemaErrors = [...new Set([...this.schemaErrors, ...visit.schemaErrors])];
      this.undecided = true;
    }
    return visit;
  }

  /** Checks a member, and tells whether it has nothing to report. */
  descend(scoped: ScopedSchema, key: string | number, member: unknown): boolean {
    const {issues, schemaErrors} = visitValue(scoped, member);
    if (issues.length) this.issues.push({keyword: '', params: {}, node: scoped.node, key, causes: issues});
    if (schemaErrors.length)
      this.schemaErrors.push({keyword: '', params: {}, node: scoped.node, key, causes: schemaErrors});
    return !issues.length && !schemaErrors.length;
  }

  /** This visit and all that it has applied, at any depth. */
  all(): Visit[] {
    const visits = new Set<Visit>([this]);
    for (const visit of visits) for (const inner of visit.applied) visits.add(inner);
    return [...visits];
  }
}

export const schemaErrorOf = (error: unknown, node: SchemaNode, keyword: string): NestedIssue => ({
  keyword,
  params: {cause: (error as Error).message, pointer: `${node.pointer}/${keyword}`},
  node,
});

function evaluate(visit: Visit) {
  const {node, scoped, value} = visit;
  const {raw, resource} = node;
  if (value === null && isMarkedNullable(node)) return;
  const {keywords, order, counts} = scoped.scope.shared;
  // Up to draft 7 a `$ref` hides its siblings.
  scoped.keywords ??=
    typeof raw.$ref === 'string' && resource.draft <= 7 && !resource.openapi
      ? ['$ref']
      : Object.keys(raw)
          .filter(
            (keyword) =>
              order.includes(keyword) && raw[keyword] !== undefined && (counts?.(node, keyword) ?? true),
          )
          .sort((a, b) => order.indexOf(a) - order.indexOf(b));
  scoped.hasMistake ??= scoped.keywords.some((keyword) => mistakeIn(node, keyword));
  for (const keyword of scoped.keywords) {
    const count = visit.issues.length;
    try {
      const mistake = scoped.hasMistake && mistakeIn(node, keyword);
      if (mistake) throw new SchemaError(mistake);
      keywords[keyword]?.(visit, raw[keyword], keyword);
      if (visit.undecided) visit.issues.length = count;
    } catch (error) {
      visit.schemaErrors.push(schemaErrorOf(error, node, keyword));
    }
    visit.undecided = false;
  }
  applyGeneratorRules(visit);
}

function run(scoped: ScopedSchema, value: unknown, from?: Visit): Visit {
  const container = typeof value === 'object' && value;
  let visit = container ? scoped.visits?.get(container) : scoped.last;
  if (visit && Object.is(visit.value, value)) {
    if (!visit.running) return visit;
    // A base type may list its subtypes, each of which extends it again.
    if (scoped.node.raw.discriminator) return new Visit(scoped, value);
    throw new SchemaError('its $refs form a loop');
  }
  const {node} = scoped;
  if (!isSchema(node.source)) throw new SchemaError(`${node.pointer} is not a schema`);
  if (nestedVisits >= MAX_NESTED_VISITS) throw new SchemaError('it nests too deeply');
  visit = new Visit(scoped, value, from?.value === value ? from?.counter : undefined);
  visit.counter.visits++;
  if (visit.counter.visits > MAX_APPLIED) throw new SchemaError('its $refs multiply');
  if (container) {
    scoped.visits ??= new WeakMap();
    scoped.visits.set(container, visit);
  } else {
    scoped.last = visit;
  }
  visit.running = true;
  nestedVisits++;
  try {
    evaluate(visit);
  } finally {
    visit.running = false;
    nestedVisits--;
  }
  return visit;
}

/** Only a discriminator fails `enum` for a member of its value. */
export const isUnknownTag = ({keyword, key}: NestedIssue): boolean => keyword === 'enum' && key !== undefined;

/** Applies a subschema, and then the subtypes that the value names: only now, since each extends it again. */
export function visitValue(scoped: ScopedSchema, value: unknown, from?: Visit): Visit {
  const visit = run(scoped, value, from);
  if (!visit.subtypes.length) return visit;
  const whole = new Visit(scoped, value);
  whole.merge(visit);
  // A subtype may name one of its own, which joins the list. Under an overlay it names itself by another node.
  const applied = new Set<unknown>();
  for (let index = 0; index < whole.subtypes.length; index++) {
    const subtype = whole.subtypes[index] as SchemaNode;
    if (!applied.has(subtype.source)) whole.apply(subtype);
    applied.add(subtype.source);
  }
  // One discriminator that knows the tag is enough.
  whole.issues = whole.issues.filter((issue) => !isUnknownTag(issue));
  applyGeneratorRules(whole);
  return whole;
}

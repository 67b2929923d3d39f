import {getOrInsert} from '../../primitives/get-or-insert.js';
import {equal, isObject, own} from '../../primitives/json.js';
import {tagIn, tagNameOf, type Branch} from '../../schema/unions/branches.js';
import {choicesOf, onlyConstrains, type Choice} from '../../schema/unions/choices.js';
import {dependentSchemas, hasConditions, outcomeSchemas} from '../../schema/unions/conditions.js';
import {driversBehind, withDrivers, type PropertyPath} from '../../schema/unions/driver-marks.js';
import type {Field} from '../../schema/field.js';
import {fitsKind} from '../../schema/fits-kind.js';
import {readField, refineField} from '../../schema/read-field.js';
import type {SchemaNode} from '../../schema/documents/schema-node.js';
import {fieldAtPath, propertyField} from '../../schema/structure.js';
import {evaluateCondition} from './awaited-driver.js';
import type {Checker} from '../checker/checker.js';
import {narrowUnion, restrict, type Narrowing} from './narrow-union.js';
import type {Picked, PickKey, Picks} from './picks.js';
import {describedKeys, namedAmong, rankBranches} from './rank-branches.js';

/** A choice, with the branch in use. */
export interface Decision extends Choice {
  chosen: Branch | undefined;
  /** The other branches of an `anyOf` that are shown beside it. */
  companions: Branch[];
}

/** A union that its drivers decide: the fields beside it, such as a country beside the forms of an address. */
export interface DrivenUnion extends Narrowing {
  choice: Choice;
}

/** A schema that applies by the specification, and is not shown until a driver has a value. */
interface Waiting {
  schema: SchemaNode;
  driver: PropertyPath;
}

/** A field as it is for one value: with the conditions that hold, and the branches that are chosen. */
export interface Shape {
  /** The field with its branches and conditions applied. */
  field: Field;
  decisions: readonly Decision[];
  drivenUnions: readonly DrivenUnion[];
  waiting: readonly Waiting[];
  /** An editor's picks, with those that this value has added. */
  picks?: Picks;
}

interface ShapeOptions {
  /** Given by an editor. With them, a condition waits for its driver to have a value. */
  picks?: Picks;
  /** For a caller with its own way to settle a choice. */
  decide?: (choice: Choice) => Branch | undefined;
}

const NONE: never[] = [];

const fixedShapes = new WeakMap<Field, Shape | false>();

const fixedShapeOf = (field: Field): Shape | false =>
  getOrInsert(
    fixedShapes,
    field,
    () =>
      !field.parts.some(hasConditions) &&
      !choicesOf(field).length && {field, decisions: NONE, drivenUnions: NONE, waiting: NONE},
  );

/** Most fields have one shape whatever their value. */
export const hasOneShape = (field: Field): boolean => !!fixedShapeOf(field);

/** Whether two shapes call for the same controls. */
export const isSameShape = (a: Shape, b: Shape): boolean =>
  a.field === b.field &&
  a.decisions.length === b.decisions.length &&
  a.decisions.every(({id}, index) => id === b.decisions[index]?.id);

/** The branch that a value was meant for. */
function bestBranch(choice: Choice, value: unknown, checker: Checker): Branch | undefined {
  if (value === undefined || value === null) return undefined;
  const {branches, tagName} = choice;
  const tried = branches.map((branch) => ({branch, value, issues: checker(branch.node, value)}));
  const hasRivals = isObject(value) && branches.filter(({field}) => fitsKind(field, value)).length > 1;
  // An object that says nothing yet is no reason to prefer one of several forms that all ask for more.
  const plausible = namedAmong(choice, tried).filter(
    ({branch, issues}) => !hasRivals || !issues.length || describedKeys(branch, value).length,
  );
  return rankBranches(plausible, tagName)[0]?.branch;
}

/** Applies conditions and branches to a field, one after another, as each may bring more. */
class Shaper implements Shape {
  field: Field;
  readonly decisions: Decision[] = [];
  readonly drivenUnions: DrivenUnion[] = [];
  readonly waiting: Waiting[] = [];
  picks: Picks | undefined;
  readonly #added: SchemaNode[] = [];
  readonly #met = new Set<SchemaNode | string>();
  /** What conditions are tested on. An object that is not there yet is shown as it would be once empty. */
  readonly #subject: unknown;
  #typeName: string | undefined;
  /** The picks that were given are never changed. */
  #copiedPicks: Map<PickKey, Picked> | undefined;

  constructor(
    readonly declared: Field,
    readonly value: unknown,
    readonly checker: Checker,
    readonly options: ShapeOptions,
  ) {
    this.field = declared;
    this.picks = options.picks;
    this.#subject = value ?? (declared.kind === 'object' ? {} : value);
    let hasMore = true;
    while (hasMore) hasMore = this.#applyConditions() || this.#applyNextChoice();
  }

  #add(schemas: readonly SchemaNode[]): void {
    if (!schemas.length) return;
    this.#added.push(...schemas);
    this.field = refineField(this.declared, this.#added, this.#typeName);
  }

  /** Tells whether there were any that had not been met. */
  #applyConditions(): boolean {
    const {field} = this;
    const subject = this.#subject;
    if (subject === undefined) return false;
    const parts = field.parts.filter((part) => hasConditions(part) && !this.#met.has(part));
    for (const part of parts) this.#met.add(part);
    this.#add(parts.flatMap((part) => [...this.#outcomeOf(part), ...dependentSchemas(field, part, subject)]));
    return parts.length > 0;
  }

  #outcomeOf(part: SchemaNode): SchemaNode[] {
    if (part.raw.if === undefined) return [];
    const {field, checker} = this;
    const condition = part.child('if');
    const outcome = checker(condition, this.#subject).length ? 'else' : 'then';
    if (!this.picks) return outcomeSchemas(field, part, outcome);

    const {outcome: shown, driver} = evaluateCondition(field, condition, this.#subject, checker);
    const schema = part.raw[outcome] ? part.child(outcome) : undefined;
    const isKept = this.#wasLoadedWith(part, shown !== outcome && schema ? [schema] : []);
    if (shown === outcome || isKept) return outcomeSchemas(field, part, outcome);
    if (schema && driver) this.waiting.push({schema, driver});
    return shown ? outcomeSchemas(field, part, shown) : [];
  }

  /** Whether the value, when first seen, held data that only these schemas describe. Such data stays visible. */
  #wasLoadedWith(key: PickKey, schemas: readonly SchemaNode[]): boolean {
    const {field, value} = this;
    const describes = (schema: SchemaNode) =>
      Object.keys(isObject(value) ? value : {}).some(
        (name) => !fieldAtPath(field, [name]) && fieldAtPath(readField([schema]), [name]),
      );
    return this.#remember(key, 'showsWaiting', () => schemas.some(describes));
  }

  /** An editor keeps what it found first, so that its form does not change under a person's typing. */
  #remember(key: PickKey, flag: 'showsWaiting' | 'offersAllSubtypes', find: () => boolean): boolean {
    const known = this.picks?.get(key)?.[flag];
    if (known !== undefined) return known;
    const found = find();
    this.#keep(key, {[flag]: found});
    return found;
  }

  #keep(key: PickKey, more: Picked): void {
    const {picks} = this;
    if (!picks) return;
    this.#copiedPicks ??= new Map(picks);
    this.picks = this.#copiedPicks.set(key, {...picks.get(key), ...more});
  }

  /** Tells whether there may be more to apply. */
  #applyNextChoice(): boolean {
    const choice = choicesOf(this.field).find(({id}) => !this.#met.has(id));
    if (!choice) return false;
    this.#met.add(choice.id);
    if (choice.drivers.length) this.#applyDriven(choice);
    else if (choice.keyword === 'discriminator') this.#applySubtype(choice);
    // The branches settle the type, so it is not asked for a second time.
    else if (!this.#decide(choice) && this.field.kind === 'any') return false;
    return true;
  }

  #applySubtype(choice: Choice): void {
    const {holder, tagName = '', branches, family} = choice;
    // The union that lists the subtypes has set the tag already.
    if (this.decisions.some((decision) => decision.tagName === tagName)) return;
    const isNamed = (branch: Branch) => equal(tagIn(branch, tagName), own(this.value, tagName));
    // Data that is of another subtype than its field names is still shown whole.
    const isStranger = this.#remember(
      choice.id,
      'offersAllSubtypes',
      () => branches.some(isNamed) && !family?.some(isNamed),
    );
    const [first, second] = family ?? [];
    if (!family || isStranger) this.#decide(choice);
    else if (second) this.#decide({...choice, branches: family});
    else if (first) this.#add([restrict(holder, [tagName], [tagIn(first, tagName)])]);
  }

  #applyDriven(choice: Choice): void {
    const narrowing = narrowUnion(choice, this.#subject, this.checker);
    const {branches, consulted, options, awaited, rejected} = narrowing;
    const {field} = this;
    this.drivenUnions.push({...narrowing, choice});
    this.#add(options);
    const [first] = branches;
    const isKept = this.#wasLoadedWith(choice.id, awaited ? branches.map(({node}) => node) : []);
    if (first && branches.length === 1) {
      this.#applyBranches(choice, [first], consulted);
      return;
    }
    if (branches.every((branch) => onlyConstrains(field, branch, ['const']))) return;

    // Where the drivers leave several branches, a person chooses among those, and never in a driver's place.
    const untagged = branches.map((branch) => ({
      ...branch,
      tags: branch.tags.filter(([name]) => !consulted.some(([driver]) => driver === name)),
    }));
    const id = `${choice.id}:${branches.map((branch) => branch.id).join()}`;
    const rest = {...choice, id, branches: untagged, tagName: tagNameOf(untagged)};
    if (!this.picks || !(awaited ?? rejected)) {
      this.#decide(rest, consulted);
      return;
    }
    const kept = isKept && awaited && this.#pick(rest);
    if (kept) this.#applyBranches(choice, [kept], consulted);
  }

  /** A branch stays chosen once it is shown, whatever is typed into it. */
  #pick(choice: Choice): Branch | undefined {
    const {decide} = this.options;
    if (decide) return decide(choice);
    const picked = this.picks?.get(choice.id)?.branch;
    if (picked !== undefined) return choice.branches.find(({id}) => id === picked);
    const best = bestBranch(choice, this.value, this.checker);
    if (best) this.#keep(choice.id, {branch: best.id});
    return best;
  }

  /** Tells whether a branch is in use. */
  #decide(choice: Choice, drivers: readonly PropertyPath[] = []): boolean {
    const chosen = this.#pick(choice);
    const companions = chosen && choice.keyword === 'anyOf' ? this.#companionsOf(choice, chosen) : [];
    this.decisions.push({...choice, chosen, companions});
    if (!chosen) return false;
    this.#typeName = chosen.field.typeName ?? this.#typeName;
    this.#applyBranches(choice, [chosen, ...companions], drivers);
    return true;
  }

  #applyBranches({holder}: Choice, branches: readonly Branch[], drivers: readonly PropertyPath[]): void {
    const all = [...driversBehind(this.field.parts, holder), ...drivers];
    this.#add(branches.flatMap(({node}) => withDrivers(node, all)));
  }

  /** The other branches that hold too, and describe data that the chosen one does not. */
  #companionsOf(choice: Choice, chosen: Branch): Branch[] {
    const {value, checker} = this;
    const kept = this.picks?.get(choice.id)?.companions ?? [];
    const companions = choice.branches.filter(
      (branch) =>
        kept.includes(branch.id) ||
        (describedKeys(branch, value).some((key) => !propertyField(chosen.field, key)) &&
          !checker(branch.node, value).length),
    );
    if (companions.length > kept.length) this.#keep(choice.id, {companions: companions.map(({id}) => id)});
    return companions;
  }
}

/** Applies to a field the conditions that hold for a value, and the branches that are picked or else that it takes. */
export function shapeOf(
  declared: Field,
  value: unknown,
  checker: Checker,
  options: ShapeOptions = {},
): Shape {
  const fixed = fixedShapeOf(declared);
  if (fixed) return fixed;
  const {field, decisions, drivenUnions, waiting, picks} = new Shaper(declared, value, checker, options);
  return {field, decisions, drivenUnions, waiting, picks};
}

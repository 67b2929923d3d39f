import {getOrInsert} from '../primitives/get-or-insert.js';
import {isObject} from '../primitives/json.js';
import type {Branch} from '../schema/unions/branches.js';
import {choicesOf, type Choice} from '../schema/unions/choices.js';
import type {Field} from '../schema/field.js';
import {MAX_DEPTH} from '../schema/parts.js';
import {refineField} from '../schema/read-field.js';
import {SchemaError} from '../schema/schema-error.js';
import type {Checker} from '../validation/checker/checker.js';
import {isValid, namedAmong, rankBranches, type Candidate} from '../validation/shape/rank-branches.js';
import {shapeOf} from '../validation/shape/shape.js';
import {bindByKind, type Bound, type Position} from './bind-kinds.js';
import {looksLikeList, type Posted} from './posted.js';
import type {Server} from './servers.js';

/** Conditions can switch on one another. A chain longer than this is not one that a person filled in. */
const MAX_ROUNDS = 32;

const NOTHING: Bound = {value: undefined, unread: [], used: 0};

/** Binds posted texts to fields. The texts decide the branch of a union, and the branch how they are read. */
export class Binder {
  readonly #bound = new Map<Posted, Map<Field, Bound>>();
  #depth = 0;

  constructor(
    readonly checker: Checker,
    readonly language: string,
    readonly locale: string | undefined,
    readonly server: Server,
  ) {}

  /** Remembers each result, or nested unions would try every combination of their branches. */
  bind(field: Field, posted: Posted, position: Position): Bound {
    const known = getOrInsert(this.#bound, posted, () => new Map());
    if (!known.has(field) && this.#depth <= MAX_DEPTH) {
      // A required object that requires itself meets this entry, and ends there.
      known.set(field, NOTHING);
      this.#depth++;
      try {
        known.set(field, this.#bindShaped(field, posted, position));
      } catch (error) {
        if (!(error instanceof SchemaError)) throw error;
        // Binding what is known lets the validator report the broken schema at this field.
        known.set(field, bindByKind(this, field, posted, position));
      } finally {
        this.#depth--;
      }
    }
    return known.get(field) ?? NOTHING;
  }

  #bindShaped(declared: Field, posted: Posted, position: Position): Bound {
    let field = declared;
    let bound = bindByKind(this, field, posted, position);
    if (bound.value === null || !(posted.texts.length || posted.members.size)) return bound;

    const chosen = new Map<string, Branch | undefined>();
    let companions = {};
    const decide = (choice: Choice) => {
      if (!chosen.has(choice.id)) {
        const taken = [...chosen.values()].flatMap((branch) => branch?.node ?? []);
        const ranked = this.#rank(choice, refineField(declared, taken), posted, position);
        chosen.set(choice.id, ranked[0]?.branch);
        for (const {value} of choice.keyword === 'anyOf' ? ranked.filter(isValid) : [])
          if (isObject(value)) companions = {...value, ...companions};
      }
      return chosen.get(choice.id);
    };

    const tried = new Set([field]);
    for (let round = 0; round < MAX_ROUNDS; round++) {
      const subject = isObject(bound.value) ? {...companions, ...bound.value} : bound.value;
      const shaped = shapeOf(declared, subject, this.checker, {decide}).field;
      if (shaped === field) break;
      field = shaped;
      const next = bindByKind(this, field, posted, position);
      // A condition that undoes itself keeps the reading that sets less.
      if (tried.has(field)) return next.used < bound.used ? next : bound;
      tried.add(field);
      bound = next;
    }
    return bound;
  }

  /** The branches that the entries can be meant for, best first. */
  #rank(choice: Choice, field: Field, posted: Posted, position: Position): Candidate[] {
    const candidates = choice.branches.map((branch): Candidate => {
      const isOpen =
        choicesOf(branch.field).some(({keyword}) => keyword !== 'discriminator') && branch.field !== field;
      const {value, unread, used} = isOpen
        ? this.bind(branch.field, posted, position)
        : bindByKind(this, refineField(field, [branch.node]), posted, position);
      return {
        branch,
        value,
        issues: this.checker(branch.node, value),
        posted: {
          textOf: (name) => posted.members.get(name)?.texts[0],
          used,
          unread: unread.length,
          isExact:
            ['number', 'bigint', 'boolean'].includes(typeof value) && String(value) === posted.texts[0],
          isAlike: Array.isArray(value) === looksLikeList(posted),
        },
      };
    });
    return rankBranches(namedAmong(choice, candidates), choice.tagName);
  }
}

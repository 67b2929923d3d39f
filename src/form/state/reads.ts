import type {FieldNode} from './field-node.js';

/** The parts of a node that can change apart from each other, each with what stands for its present state. */
const ASPECTS = {
  state: (node: FieldNode): unknown => node.revision,
  value: (node: FieldNode): unknown => node.value,
  status: (node: FieldNode): unknown => node.statusRevision,
  loaded: (node: FieldNode): unknown => node.store.stored.loaded,
};

export type Aspect = keyof typeof ASPECTS;

export interface ReadObserver {
  onRead(node: FieldNode, aspect: Aspect): void;
}

let observer: ReadObserver | undefined;

/** Notes that something depends on a node. It changes no result, and does nothing unless reads are observed. */
export const track = (node: FieldNode, aspect: Aspect): void => observer?.onRead(node, aspect);

/** Runs `read`, and tells an observer all that its result depends on. */
export function observeReads<Result>(by: ReadObserver | undefined, read: () => Result): Result {
  const outer = observer;
  observer = by;
  try {
    return read();
  } finally {
    observer = outer;
  }
}

/** What was read of one node, as it was then. */
type Seen = Partial<Record<Aspect, unknown>>;

/** All that a result about one node was worked out from, to tell later whether it still holds. */
export class Reads implements ReadObserver {
  readonly #node: FieldNode;
  readonly #own: Seen;
  /** Most fields read no other node, and a form may have thousands. */
  #others: Map<FieldNode, Seen> | undefined;

  constructor(node: FieldNode) {
    this.#node = node;
    this.#own = {state: node.revision};
  }

  get nodes(): FieldNode[] {
    return [this.#node, ...(this.#others?.keys() ?? [])];
  }

  get isStale(): boolean {
    return this.nodes.some((node) => this.hasChanged(node));
  }

  has(node: FieldNode): boolean {
    return !!this.#seenOf(node);
  }

  onRead(node: FieldNode, aspect: Aspect): void {
    let seen = this.#seenOf(node);
    if (!seen) (this.#others ??= new Map()).set(node, (seen = {}));
    seen[aspect] = ASPECTS[aspect](node);
  }

  hasChanged(node: FieldNode): boolean {
    const seen = Object.entries(this.#seenOf(node) ?? {});
    return seen.some(([aspect, then]) => ASPECTS[aspect as Aspect](node) !== then);
  }

  /** Tells an observer of the same reads, as if they were made again now. */
  replay(to: ReadObserver): void {
    for (const node of this.nodes)
      for (const aspect of Object.keys(this.#seenOf(node) ?? {})) to.onRead(node, aspect as Aspect);
  }

  #seenOf(node: FieldNode): Seen | undefined {
    return node === this.#node ? this.#own : this.#others?.get(node);
  }
}

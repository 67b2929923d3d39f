import type {FieldNode} from '../../../src/form/state/field-node.js';

/** Something on the page that depends on nodes. */
export interface NodeSubscriber {
  onChange(node: FieldNode): void;
  /** Its element, if it is where a person edits this node. */
  elementFor?(node: FieldNode): Element | undefined;
}

/** Renders again what depends on the nodes that have changed: once, after the current task's changes. */
export class RenderScheduler {
  readonly #subscribers = new WeakMap<FieldNode, readonly NodeSubscriber[]>();
  readonly #due = new Set<FieldNode>();

  subscribe(node: FieldNode, subscriber: NodeSubscriber): void {
    const others = this.#subscribers.get(node);
    if (!others?.includes(subscriber))
      this.#subscribers.set(node, others ? [...others, subscriber] : [subscriber]);
  }

  unsubscribe(node: FieldNode, subscriber: NodeSubscriber): void {
    this.#subscribers.set(node, this.#subscribers.get(node)?.filter((other) => other !== subscriber) ?? []);
  }

  schedule(nodes: Iterable<FieldNode>): void {
    const wasIdle = !this.#due.size;
    for (const node of nodes) if (this.#subscribers.has(node)) this.#due.add(node);
    if (wasIdle && this.#due.size) queueMicrotask(() => this.flush());
  }

  /** Renders what is due now, outermost first, since that may remove what is within. */
  flush(): void {
    const due = [...this.#due].sort((a, b) => a.path.length - b.path.length);
    this.#due.clear();
    for (const node of due)
      for (const subscriber of this.#subscribers.get(node) ?? []) subscriber.onChange(node);
  }

  /** The element around a node's control. */
  elementOf(node: FieldNode): Element | undefined {
    return this.#subscribers
      .get(node)
      ?.map((subscriber) => subscriber.elementFor?.(node))
      .findLast(Boolean);
  }
}

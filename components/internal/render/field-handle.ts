import {noChange, type ChildPart} from 'lit';
import {AsyncDirective, directive} from 'lit/async-directive.js';
import type {FieldNode} from '../../../src/form/state/field-node.js';
import {observeReads, Reads, type Aspect, type ReadObserver} from '../../../src/form/state/reads.js';
import {equal} from '../../../src/primitives/json.js';
import {uniqueId} from '../controls/control.js';
import {isNode} from '../dom/is-node.js';
import {FieldContext} from './field-context.js';
import {invokeTemplate} from './invoke-template.js';
import type {FieldOptions, RenderContext} from './render-context.js';
import type {NodeSubscriber} from './scheduler.js';
import {topDown} from './top-down.js';

/** One field on the page. It notes what its template reads, so that an edit renders this field and no other. */
export class FieldHandle extends AsyncDirective implements ReadObserver, NodeSubscriber {
  readonly id = uniqueId();
  node!: FieldNode;
  renderContext!: RenderContext;
  options!: FieldOptions;
  #part: ChildPart | undefined;
  #pointer = '';
  #reads: Reads | undefined;
  #memos: Map<unknown, unknown> | undefined;
  /** The DOM node that its template made, where it returns one. */
  #ownDom: Node | undefined;

  get element(): Element | undefined {
    let sibling = this.#part?.startNode?.nextSibling;
    while (sibling && sibling.nodeType !== Node.ELEMENT_NODE) sibling = sibling.nextSibling;
    return (sibling as Element | null) ?? undefined;
  }

  /** Lit's `repeat` does not disconnect a directive that is itself the item that it removes. */
  get #isRemoved(): boolean {
    return !this.#part?.startNode?.parentNode;
  }

  render(node: FieldNode, renderContext: RenderContext, options: FieldOptions): unknown {
    return [node, renderContext, options];
  }

  override update(part: ChildPart, [node, renderContext, options]: Parameters<this['render']>): unknown {
    const isSame = node === this.node && renderContext === this.renderContext && equal(options, this.options);
    if (isSame && node.pointer === this.#pointer && !this.#reads?.isStale) return noChange;
    const isNew = !this.#part;
    if (!isNew) this.disconnected();
    if (!isSame) this.#ownDom = undefined;
    // What a template kept for another field, or for this one before a reset, is not for this one.
    if (!isNew && node.id !== this.node.id) this.#memos = undefined;
    this.#part = part;
    this.node = node;
    this.renderContext = renderContext;
    this.options = options;
    if (!isNew) return this.#render();
    topDown(() => this.setValue(this.#render()));
    return noChange;
  }

  rerender(): void {
    if (!this.isConnected) return;
    this.disconnected();
    if (!this.#isRemoved) this.setValue(this.#render());
  }

  memo<State>(create: () => State): State {
    this.#memos ??= new Map();
    if (!this.#memos.has(create)) this.#memos.set(create, create());
    return this.#memos.get(create) as State;
  }

  onRead(node: FieldNode, aspect: Aspect): void {
    if (this.isConnected && !this.#reads?.has(node)) this.renderContext.scheduler.subscribe(node, this);
    this.#reads?.onRead(node, aspect);
  }

  onChange(node: FieldNode): void {
    if (this.#reads?.hasChanged(node)) this.rerender();
  }

  elementFor(node: FieldNode): Element | undefined {
    return node === this.node &&
      this.options.mode === 'edit' &&
      !this.element?.matches('[part~=key]') &&
      !this.#isRemoved
      ? this.element
      : undefined;
  }

  override disconnected(): void {
    for (const node of this.#reads?.nodes ?? []) this.renderContext.scheduler.unsubscribe(node, this);
  }

  override reconnected(): void {
    const {scheduler} = this.renderContext;
    const nodes = this.#reads?.nodes ?? [];
    for (const node of nodes) scheduler.subscribe(node, this);
    scheduler.schedule(nodes);
  }

  #render(): unknown {
    const {node, options} = this;
    const lastReads = this.#reads;
    this.#pointer = node.pointer;
    this.#reads = new Reads(node);
    if (this.isConnected) this.renderContext.scheduler.subscribe(node, this);

    return observeReads(this, () => {
      const context = new FieldContext(this);
      if (options.render) return options.render(context);
      if (this.#keepsOwnDom()) {
        lastReads?.replay(this);
      } else {
        const content = invokeTemplate(context);
        this.#ownDom = isNode(content) && !context.reusesDom ? content : undefined;
        if (!this.#ownDom) return this.#frame(context, content);
      }
      return this.#frame(context, this.#ownDom);
    });
  }

  /** A template that makes its own DOM would make it anew, and take the focus from the person typing in it. */
  #keepsOwnDom(): boolean {
    const {node} = this;
    return !!this.#ownDom && node.store.stored.editing === node && !!this.element?.matches(':focus-within');
  }

  #frame(context: FieldContext, content: unknown): unknown {
    return this.renderContext.modes[this.options.mode]?.frame(context, content);
  }
}

export const renderField = directive(FieldHandle);

import type {FieldNode} from '../../../src/form/state/field-node.js';
import {firstFocusable} from '../dom/focus.js';
import type {RenderScheduler} from './scheduler.js';

/** The element around a node's control, or else around the nearest group that a person can see. */
export function wrapperOf(scheduler: RenderScheduler, node: FieldNode | undefined): Element | undefined {
  const element = node && scheduler.elementOf(node);
  return element && !element.hasAttribute('hidden') ? element : node && wrapperOf(scheduler, node.parent);
}

/** Opens the tabs, steps and sections around an element. */
export function openAround(element: Element): void {
  for (let outer: Node | undefined = element; outer; outer = outer.parentNode ?? (outer as ShadowRoot).host) {
    // Not by `instanceof`, which fails for the nodes of another window.
    const container = outer.nodeType === Node.ELEMENT_NODE ? (outer as HTMLDetailsElement) : undefined;
    if (container?.localName === 'details') container.open = true;
    else if (container?.hasAttribute('hidden')) container.dispatchEvent(new Event('beforematch'));
  }
  // WebKit refuses focus to what has just been opened until it is laid out.
  element.getBoundingClientRect();
  // Chunks take their true height only once in view. Without scroll anchoring, that can push the field out again.
  if (element.closest('[data-skippable]'))
    setTimeout(() => element.querySelector(':focus')?.scrollIntoView({block: 'nearest'}), 100);
}

/** A node's control, after opening all that hides it. */
export function revealControl(scheduler: RenderScheduler, node: FieldNode): HTMLElement | undefined {
  scheduler.flush();
  const outer = wrapperOf(scheduler, node);
  // A tag has no field of its own, but its chooser carries its path.
  const chooser = [...(outer?.querySelectorAll<HTMLElement>('[part~=chooser]') ?? [])].find(
    ({dataset}) => dataset.path === node.pointer,
  );
  const wrapper = chooser ?? outer;
  if (!wrapper) return undefined;
  openAround(wrapper);
  const row = wrapper.parentElement?.matches('[part~=keyed]') ? wrapper.parentElement : undefined;
  // An element that a template names by its tag takes focus in its own way.
  return (
    row?.querySelector<HTMLElement>('[aria-invalid]') ??
    firstFocusable(wrapper) ??
    wrapper.querySelector<HTMLElement>('label+*') ??
    undefined
  );
}

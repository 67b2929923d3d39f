/** Unlike `instanceof`, this knows a node that was made in another frame. */
export const isNode = (value: unknown): value is Node =>
  typeof (value as Partial<Node> | null | undefined)?.cloneNode === 'function';

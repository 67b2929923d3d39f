import {html} from 'lit';
import {repeat} from 'lit/directives/repeat.js';
import type {ModelNode} from '../../src/model/model-node.js';
import {attributes} from '../base/attribute-directives.js';

const FIELDS_IN_RUN = 24;
const ROWS_IN_RUN = 8;
/** In a model with more fields than this, the browser skips the layout of runs that are off screen. */
const LARGE = 200;

/** More nodes than this go in blocks, since the browser watches each run that is not itself within a skipped one. */
const NODES_IN_BLOCK = 50 * FIELDS_IN_RUN;

const slices = (nodes: readonly ModelNode[], length: number) =>
  Array.from({length: Math.ceil(nodes.length / length)}, (_, index) =>
    nodes.slice(index * length, (index + 1) * length),
  );

/**
 * Nodes in runs of about two dozen fields. 24 divides by two, three, four and six, so that columns carry on from
 * one run to the next.
 */
export const runsOf = (nodes: readonly ModelNode[]): ModelNode[][] =>
  slices(nodes, nodes[0]?.isRow ? ROWS_IN_RUN : FIELDS_IN_RUN);

export const isSkippable = (run: readonly ModelNode[]): boolean =>
  run.length >= ROWS_IN_RUN && (run[0]?.model.size ?? 0) > LARGE;

/** About how many fields tall some nodes are. */
const heightOf = (nodes: readonly ModelNode[]): number =>
  nodes.reduce((sum, node) => sum + 1 + heightOf(node.madeChildren), 0);

/** Keyed by node, so that a field's DOM moves with it. */
export const each = (run: readonly ModelNode[], draw: (node: ModelNode) => unknown): unknown =>
  repeat(run, (node) => node, draw);

/** Fields one under another, or in columns. Every one stays in the DOM, for Tab, find-in-page and screen readers. */
export function inRuns(
  nodes: readonly ModelNode[],
  draw: (node: ModelNode) => unknown,
  part: string,
  columns?: number,
): unknown[] {
  const box = (run: readonly ModelNode[], name: string, content: unknown) => {
    const skips = isSkippable(run);
    const height = skips && `${(5 * heightOf(run)) / (columns ?? 1)}em`;
    return html`<div
      ${attributes({part: name, 'data-skippable': skips, '--_columns': columns, '--_run': height})}
    >
      ${content}
    </div>`;
  };
  const runs = (some: readonly ModelNode[]) => runsOf(some).map((run) => box(run, part, each(run, draw)));
  return nodes.length > NODES_IN_BLOCK
    ? slices(nodes, NODES_IN_BLOCK).map((block) => box(block, part === 'rows' ? part : 'fields', runs(block)))
    : runs(nodes);
}

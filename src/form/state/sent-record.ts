import type {Path} from '../../primitives/path.js';
import type {Forms} from '../../validation/native-values.js';
import type {FieldNode} from './field-node.js';
import type {FormStore} from './store.js';
import type {Key} from './stored-field.js';

/** A record as it was sent to a server. The person may go on to edit it, and to move its rows, before the server replies. */
export class SentRecord {
  readonly forms: Forms;
  /** For each list and dictionary, the key that each of its rows had. Nodes go by their ids, which outlast a schema. */
  readonly #rows = new Map<number, ReadonlyMap<number, Key>>();

  constructor({forms, root}: FormStore) {
    this.forms = forms;
    this.#noteRows(root);
  }

  /** The key that a row was sent under. One that was added afterwards has none. */
  keyOf(row: FieldNode): Key | undefined {
    const sent = row.parent && this.#rows.get(row.parent.id);
    // Rows that were made afterwards, from a value that had not changed, know their keys themselves.
    return sent ? sent.get(row.id) : row.stored.loadedKey;
  }

  /** Where a place in the sent value is now. Nothing, if its row has been removed. */
  pathNow(root: FieldNode, sentPath: Path): Path | undefined {
    const path: Key[] = [];
    let node: FieldNode | undefined = root;
    for (const key of sentPath) {
      const sentRows: ReadonlyMap<number, Key> | undefined = node && this.#rows.get(node.id);
      const id: number | undefined = [...(sentRows ?? [])].find(([, sentKey]) => sentKey === key)?.[0];
      node = id === undefined ? node?.child(key) : node?.rows.find((row) => row.id === id);
      if (id !== undefined && !node) return undefined;
      path.push(node?.key ?? key);
    }
    return path;
  }

  #noteRows(node: FieldNode): void {
    const {madeRows} = node;
    if (madeRows) this.#rows.set(node.id, new Map(madeRows.map(({id, key}) => [id, key])));
    for (const child of node.madeChildren) this.#noteRows(child);
  }
}

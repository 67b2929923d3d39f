import type {CSSResultGroup} from 'lit';
import type {FieldContext} from './context.js';
import type {BuiltIn} from './search.js';

interface Loaded {
  render(context: FieldContext): unknown;
  styles: CSSResultGroup;
}

/** A built-in template whose code and styles load when a field first asks for it. */
export function lazy(load: () => Promise<Loaded>): BuiltIn['render'] {
  let loading: Promise<unknown> | undefined;
  let loaded: Loaded | Error | undefined;
  return (context) => {
    if (loaded instanceof Error) throw loaded;
    if (loaded) {
      context.view.styles.add(loaded.styles);
      return loaded.render(context);
    }
    loading ??= load()
      .catch((error: unknown) => error as Error)
      .then((result) => (loaded = result));
    context.view.host.wait(loading, () => context.site.redraw());
    return '';
  };
}

/** How Chromium and Firefox name the file that they could not fetch. */
const FAILED_FILE = /dynamically imported module: (\S+)$/;

/** For each file that has failed, the address to import it by. */
const addresses = new Map<string, string>();
let failureCount = 0;

/**
 * Imports a module, also after that has failed. Chromium and Firefox remember a failed address for as long as the page
 * lives, so a later call asks for the file by another. `name` is one of its exports: a bundler may have renamed them.
 */
export async function retryImport<Module extends object>(
  importModule: () => Promise<Module>,
  name: keyof Module,
): Promise<Module> {
  try {
    return await importModule();
  } catch (error) {
    const file = FAILED_FILE.exec(error instanceof Error ? error.message : '')?.[1];
    if (!file) throw error;
    const address = addresses.get(file);
    const module =
      address &&
      ((await import(/* @vite-ignore */ /* webpackIgnore: true */ address).catch(() => undefined)) as
        Module | undefined);
    if (module && name in module) return module;
    addresses.set(file, `${file}${file.includes('?') ? '&' : '?'}retry=${++failureCount}`);
    throw error;
  }
}

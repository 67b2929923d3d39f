const folderOf = (uri: string) => uri.slice(0, uri.lastIndexOf('/') + 1);

/**
 * Where to look for a document. A schema's `$id` says where it is `published`, and its neighbours there are
 * looked for beside the `source` that it was read from.
 */
export function documentUrlOf(uri: string, published: string, source: string): string {
  const folder = folderOf(published);
  return folder && uri.startsWith(folder) ? folderOf(source) + uri.slice(folder.length) : uri;
}

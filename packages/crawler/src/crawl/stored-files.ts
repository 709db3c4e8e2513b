import type { Store, StoredFile } from '@eparse/store';
import { isUrl } from '../find/found-file';

/** The stored file at a full path or URL, and those under it. */
export async function listStoredFiles(store: Store, location: string): Promise<StoredFile[]> {
  if (store.filesAt) return store.filesAt(location);

  // An older adapter lacks that method, so the list is built from other calls. Failed files then have no stamp.
  const failures = new Map((await store.status()).failures.map(({ path, code }) => [path, code]));
  const files: StoredFile[] = [];
  for (const path of [location, ...(isUrl(location) ? [] : await store.pathsUnder(location))]) {
    const [fingerprint, failureCode = null] = [await store.fingerprint(path), failures.get(path)];
    if (path !== location || fingerprint || failureCode)
      files.push({ path, stamp: fingerprint?.stamp ?? null, isSaved: true, failureCode });
  }
  return files;
}

/** The stored file at exactly this full path or URL. */
export async function findStoredFile(store: Store, location: string): Promise<StoredFile | undefined> {
  return (await listStoredFiles(store, location)).find(({ path }) => path === location);
}

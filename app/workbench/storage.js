// What outlives a reload, in the browser's IndexedDB. Each address of the service has a database of its own.
import { byId } from "./dom.js";

const STORE = "kept";

const settled = (request) =>
  new Promise((resolve, reject) => Object.assign(request, { onsuccess: () => resolve(request.result), onerror: () => reject(request.error) }));

async function open() {
  const opening = indexedDB.open(`tafelwerk ${location.pathname}`);
  opening.onupgradeneeded = () => opening.result.createObjectStore(STORE);
  return settled(opening);
}

const warn = () => void (byId("not-kept").hidden = false);
const database = await open().catch(warn);

async function within(mode, act) {
  try {
    const transaction = database.transaction(STORE, mode);
    transaction.onabort = warn;
    const request = act(transaction.objectStore(STORE));
    transaction.commit();
    return await settled(request);
  } catch {
    return warn();
  }
}

export const recall = (key) => within("readonly", (store) => store.get(key));
export const keep = (key, value) => within("readwrite", (store) => store.put(value, key));
export const forget = (key) => within("readwrite", (store) => store.delete(key));
export const keptKeys = async () => (await within("readonly", (store) => store.getAllKeys())) ?? [];

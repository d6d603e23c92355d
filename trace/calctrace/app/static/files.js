// Files go to the server under their hash. The browser keeps a copy, for the server's next start.
import { Faults } from "./faults.js";
import { w } from "./words.js";

const MOST_BYTES = 100e6;
export const lost = new Set();

export async function fetched(address, options) {
  const response = await fetch(address, options).catch(() => null);
  if (!response || response.status === 403) throw Faults.of(w.noServer);
  if (!response.ok) throw Faults.of(await response.text());
  return response;
}

const settled = (request) =>
  new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });

async function copies(use) {
  const opening = indexedDB.open("files");
  opening.onupgradeneeded = () => opening.result.createObjectStore("files");
  const base = await settled(opening);
  return settled(use(base.transaction("files", "readwrite").objectStore("files")));
}

// Without a copy, a file is only asked for again.
const tryCopies = (use) => copies(use).catch(() => undefined);
const send = async (body) => (await fetched("files", { method: "POST", body })).json();

export async function upload(file) {
  if (file.size > MOST_BYTES) throw Faults.of(w.tooLarge(file.name, MOST_BYTES / 1e6));
  const content = await file.arrayBuffer().catch(() => Promise.reject(Faults.of(w.unreadable(file.name))));
  const digest = await send(content);
  lost.delete(digest);
  await tryCopies((store) => store.put(content, digest));
  return digest;
}

export async function contentOf(digest) {
  return (await tryCopies((store) => store.get(digest))) ?? (await fetched(`files/${digest}`)).arrayBuffer();
}

export async function keep(digest) {
  const content = await contentOf(digest);
  await tryCopies((store) => store.put(content, digest));
}

export async function resend(digest) {
  const content = await tryCopies((store) => store.get(digest));
  if (content) await send(content);
  else lost.add(digest);
}

export async function forgetUnless(isNeeded) {
  for (const digest of (await tryCopies((store) => store.getAllKeys())) ?? [])
    if (!isNeeded(digest)) await tryCopies((store) => store.delete(digest));
}

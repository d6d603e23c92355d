// The cases that this browser keeps, so that neither a reload nor a closed tab loses one.
import { notify } from "./faults.js";
import { forgetUnless } from "./files.js";
import { w } from "./words.js";

const PREFIX = "case:";
const MOST_UNTOUCHED = 8;
// In characters. A browser has about five million for all of them.
const MOST_HISTORY = 200_000;

export const keyOf = (id) => PREFIX + id;

export function read(id) {
  try {
    return JSON.parse(localStorage.getItem(keyOf(id)));
  } catch {
    return null;
  }
}

export function all() {
  const ids = Object.keys(localStorage).filter((key) => key.startsWith(PREFIX));
  return ids
    .map((key) => read(key.slice(PREFIX.length)))
    .filter(Boolean)
    .sort((one, other) => other.time - one.time);
}

function newest(states) {
  let room = MOST_HISTORY;
  return states
    .toReversed()
    .filter((each) => (room -= each.length) > 0)
    .reverse();
}

export function write(entry) {
  const [past, future] = [newest(entry.past), newest(entry.future)];
  for (const history of [
    { past, future },
    { past: [], future: [] },
  ]) {
    try {
      return localStorage.setItem(
        keyOf(entry.id),
        JSON.stringify({ ...entry, ...history, time: Date.now() }),
      );
    } catch {
      // The next try is smaller.
    }
  }
  notify(w.notKept, true);
  addEventListener("beforeunload", askFirst);
}

const askFirst = (event) => event.preventDefault();

export const remove = (id) => localStorage.removeItem(keyOf(id));

// Only what was opened and never changed goes unasked.
export async function tidy() {
  for (const each of all()
    .filter((entry) => !entry.isTouched)
    .slice(MOST_UNTOUCHED))
    remove(each.id);
  await forgetUnless((digest) => Object.values(localStorage).some((text) => text.includes(digest)));
}

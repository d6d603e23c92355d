// A lane runs one task at a time. Once a newer one is given, the older hears nothing more.
import { ask } from "./api.js";
import { button, fill, h } from "./dom.js";
import { notifyOf } from "./faults.js";
import { w } from "./words.js";

// In ms. Stopping a task costs its worker, so a short one is left to end.
const PATIENCE = 1500;
const BEFORE_PROGRESS = 400;
const shown = new Set();
export const progress = h(".progress", { hidden: true });

export class Lane {
  #running = null;
  #next = null;
  #timer;

  // `onStop` is called when the user stops it. Without it, the lane shows no progress.
  constructor(onStop = null) {
    this.onStop = onStop;
    this.lastTook = 0;
  }

  get isSlow() {
    return this.lastTook > PATIENCE;
  }

  run(task, onFault = notifyOf, delay = 0) {
    this.cancel();
    const queue = () => {
      this.#next = { task, onFault };
      if (!this.#running) this.#start();
    };
    if (delay) this.#timer = setTimeout(queue, delay);
    else queue();
  }

  cancel(atOnce = this.isSlow) {
    clearTimeout(this.#timer);
    this.#next = null;
    const running = this.#running;
    if (!running) return;
    running.isOutdated = true;
    if (atOnce) running.control.abort();
    else setTimeout(() => running.control.abort(), running.since + PATIENCE - performance.now());
  }

  async #start() {
    const { task, onFault } = this.#next;
    const own = { control: new AbortController(), since: performance.now(), isOutdated: false };
    [this.#running, this.#next] = [own, null];
    const timer = this.onStop && setTimeout(() => show(this), BEFORE_PROGRESS);
    const asking = async (job, request, onEvent = () => {}) => {
      const hear = (event) => {
        if (own.isOutdated) return;
        if (event.progress && this.onStop) show(this, event.progress);
        onEvent(event);
      };
      const found = await ask(job, request, hear, own.control.signal);
      if (own.isOutdated) throw new Error("outdated");
      return found;
    };
    try {
      await task(asking);
      this.lastTook = performance.now() - own.since;
    } catch (error) {
      if (!own.isOutdated) onFault(error);
    }
    clearTimeout(timer);
    shown.delete(this);
    progress.hidden = !shown.size;
    this.#running = null;
    if (this.#next) this.#start();
  }
}

function stopAll() {
  for (const lane of shown) {
    lane.cancel(true);
    lane.onStop();
  }
}

function show(lane, { words, noun, done, total } = {}) {
  if (progress.hidden)
    fill(progress, h("progress", { "aria-label": w.working }), h("span"), button(w.stop, stopAll));
  const [gauge, text] = progress.children;
  shown.add(lane);
  progress.hidden = false;
  if (total) Object.assign(gauge, { max: total, value: done });
  text.textContent = words ?? (total ? w.counted(done, total, w[noun]) : w.working);
}

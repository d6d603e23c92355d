import { h, iconButton } from "./dom.js";
import { w } from "./words.js";

// Each has its `text`, and the `paths` in the case that it speaks of.
export class Faults extends Error {
  constructor(list) {
    super(list.map((each) => each.text).join("\n"));
    this.list = list;
  }

  static of(text) {
    return new Faults([{ text, paths: [] }]);
  }
}

export const faultBox = (error) => h(".faults", { role: "alert" }, error.message);

export const notices = h(".notices");

export function notify(words, isFault = false) {
  const close = iconButton("remove", w.close, () => notice.remove());
  const notice = h(
    `.notice${isFault ? ".fails" : ""}`,
    { role: isFault ? "alert" : "status" },
    h("p", {}, words),
    close,
  );
  notices.replaceChildren(notice);
  if (!isFault) setTimeout(() => notice.remove(), 9000);
}

export const notifyOf = (error) => notify(error.message, true);

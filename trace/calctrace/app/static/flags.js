// Faults and doubts, each at its input.
import { idOf } from "./controls.js";
import { h } from "./dom.js";

// The colour says enough of a box that is merely empty, and the form does not jump.
export const isPlain = ({ text }) => /^[^:]+: (missing|fehlt)\.|^\S+ = "":/.test(text);

export function showFlags(body, flags, nearest) {
  for (const each of body.querySelectorAll(".flag")) each.remove();
  for (const each of body.querySelectorAll("[data-flag]")) delete each.dataset.flag;
  for (const each of body.querySelectorAll("[aria-invalid]")) each.ariaInvalid = null;
  for (const [number, [flag, kind]] of flags.entries()) {
    for (const [place, path] of flag.paths.entries()) {
      const holder = nearest(path);
      if (!holder) continue;
      const hidden = kind === "missing" && (isPlain(flag) || place > 0) && holder.dataset.path === idOf(path);
      const note = h(`p.flag.${kind}`, { id: `flag-${number}-${place}`, hidden }, flag.text);
      const row = holder.parentNode.matches(".cells") ? holder.parentNode : holder;
      holder.dataset.flag = kind;
      (holder.matches("details") ? holder.firstChild : row).append(note);
      const box = kind !== "slip" && document.getElementById(idOf(path));
      if (!box) continue;
      box.ariaInvalid = "true";
      box.setAttribute("aria-errormessage", note.id);
    }
  }
}

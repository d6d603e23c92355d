// A saved sheet is run again and compared. Its case can be opened meanwhile.
import { button, fill, h } from "./dom.js";
import { faultBox } from "./faults.js";
import { Lane } from "./lanes.js";
import { banner } from "./overview.js";
import { w } from "./words.js";

const MOST_LINES = 200;

export function audit(request, onOpen) {
  const lane = new Lane();
  const state = h("span", {}, w.verifying);
  const found = h(
    ".audit",
    { "aria-live": "polite" },
    h("p", {}, h("progress", { "aria-label": w.working }), " ", state),
  );
  const open = button(w.openItsCase, () => (dialog.close(), onOpen()), ".primary");
  const dialog = h(
    "dialog",
    { onclose: () => (lane.cancel(true), dialog.remove()), "aria-labelledby": "audited" },
    h("h2", { id: "audited" }, request.file),
    found,
    h(
      ".settings",
      {},
      h("span.spring"),
      button(w.close, () => dialog.close()),
      open,
    ),
  );
  document.body.append(dialog);
  dialog.showModal();
  const hear = ({ progress: at }) =>
    at && (state.textContent = at.words ?? w.counted(at.done, at.total, w[at.noun]));
  lane.run(
    async (ask) => {
      const { agrees, differs, lines } = (await ask("verify", request, hear)).audit;
      const details = lines.slice(0, -1);
      // Not the colour of a pass: a sheet that fails agrees with its rerun too.
      fill(
        found,
        banner(
          agrees ? "same" : "fault",
          h("p", {}, h("strong", {}, agrees ? w.agrees : differs ? w.differs : w.notInFull)),
          h("p", {}, lines.at(-1)),
        ),
        details.slice(0, MOST_LINES).map((each) => h("p", {}, each)),
        details.length > MOST_LINES && h("p", {}, w.moreFaults(details.length - MOST_LINES)),
      );
    },
    (error) => fill(found, faultBox(error)),
  );
}

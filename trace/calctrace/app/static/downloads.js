import { download, menu } from "./dom.js";
import { notify } from "./faults.js";
import { Lane } from "./lanes.js";
import { w } from "./words.js";

// Each has a lane of its own, so that a second download does not end the first.
export function fetchFile(job, request) {
  new Lane(() => notify(w.stopped)).run(async (ask) => {
    const { name, base64 } = (await ask(job, request)).download;
    const text = atob(base64);
    download(
      name,
      Uint8Array.from({ length: text.length }, (_, place) => text.charCodeAt(place)),
    );
  });
}

// `request` is a function, as the case may change before the choice is made.
export const downloadMenu = (endings, job, request, title = w.download, isWanted = () => true) =>
  menu(
    title,
    endings.map((ending) => [
      w.formats[ending] ?? ending,
      () => isWanted() && fetchFile(job, { ...request(), ending }),
    ]),
  );

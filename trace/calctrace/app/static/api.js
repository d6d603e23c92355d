// Requests to the server. An answer is a stream of events, one to a line.
import * as files from "./files.js";
import { Faults } from "./faults.js";
import { language, w } from "./words.js";

// By which the server finds a worker that has this case calculated already.
function subjectOf(request) {
  let hash = 0;
  const text = JSON.stringify([request.case, request.files]);
  for (let place = 0; place < text.length; place++) hash = (Math.imul(hash, 31) + text.charCodeAt(place)) | 0;
  return request.case ? hash : "";
}

async function* eventsOf(request, signal) {
  const body = JSON.stringify({ language, ...request });
  const response = await files.fetched(`ask?subject=${subjectOf(request)}`, { method: "POST", body, signal });
  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
  let rest = "";
  for (let chunk; !(chunk = await reader.read()).done;) {
    const lines = chunk.value.split("\n");
    lines[0] = rest + lines[0];
    rest = lines.pop();
    for (const line of lines) if (line) yield JSON.parse(line);
  }
}

// Returns all events as one. Throws Faults unless the job is done.
export async function ask(job, request = {}, onEvent = () => {}, signal = undefined, mayResend = true) {
  const found = {};
  try {
    for await (const event of eventsOf({ job, ...request }, signal)) {
      Object.assign(found, event);
      onEvent(event);
    }
  } catch (error) {
    throw error instanceof Faults ? error : Faults.of(w.noServer);
  }
  if (found.lacks && mayResend) {
    await Promise.all(found.lacks.map(files.resend));
    const known = Object.entries(request.files).filter(([, digest]) => !files.lost.has(digest));
    return ask(job, { ...request, files: Object.fromEntries(known) }, onEvent, signal, false);
  }
  if (!found.done) throw found.faults ? new Faults(found.faults) : Faults.of(w.died);
  return found;
}

// The page's own words. Those of the inputs and of the sheets come from the server.
import de from "./words.de.js";
import en from "./words.en.js";

export let language;
export let w;

export function speak(chosen, isKept = true) {
  [language, w] = chosen === "de" ? ["de", de] : ["en", en];
  document.documentElement.lang = language;
  if (isKept) localStorage.setItem("language", language);
}

speak(localStorage.getItem("language") ?? navigator.language.slice(0, 2), false);

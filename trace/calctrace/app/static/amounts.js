// A value of a case, such as "2,5 m", in its two boxes. What it means is for the server to say.
const DIGITS = String.raw`[-+−–]?\s*[\d.,][\d.,'’\s]*(?:e[-+]?\d+)?`;
const BARE = new RegExp(`^${DIGITS}$`, "i");
const WITH_UNIT = new RegExp(`^(${DIGITS})\\s*([A-Za-z°].*)$`, "i");
const MAY_BE_GROUPED = /^(\s*[-+−–]?\s*[1-9]\d{0,2})([.,])(?=\d{3}(?![\d.,]))/;
const OF_WORDS = ["name", "section", "stiffener", "load_case", "file", "columns", "ignore", "reason"];

export function split(value) {
  const text = value === undefined ? "" : String(value).trim();
  const parts = !BARE.test(text) && text.match(WITH_UNIT);
  return parts ? { digits: parts[1].trim(), unit: parts[2] } : { digits: text, unit: "" };
}

// A bare number takes the unit that stands beside its box.
export function joined(typed, unit) {
  const text = typed.trim();
  if (!text) return undefined;
  if (!BARE.test(text)) return text;
  if (unit) return `${text} ${unit}`;
  // Three decimals may be grouped digits, which only the text shows.
  return String(Number(text)) === text && !/\.\d{3}$/.test(text) ? Number(text) : text;
}

// As a German types it. Text with three decimals may be grouped digits, and stays as it is.
export function withComma(value) {
  const { digits } = split(value);
  const isDecimal = /^-?\d+\.\d+$/.test(digits) && (typeof value === "number" || !/\.\d{3}$/.test(digits));
  return isDecimal ? digits.replace(".", ",") : digits;
}

// "7.500 kNm" is 7.5 in English and is refused in German, and "7,500 kNm" the reverse. So the marks are swapped.
export function inOtherLanguage(value) {
  if (typeof value === "string")
    return value.replace(MAY_BE_GROUPED, (_, whole, mark) => whole + (mark === "." ? "," : "."));
  if (Array.isArray(value)) return value.map(inOtherLanguage);
  if (value === null || typeof value !== "object") return value;
  const isWords = (key, each) =>
    OF_WORDS.includes(key) && (key === "columns" || each?.constructor !== Object);
  return Object.fromEntries(
    Object.entries(value).map(([key, each]) => [key, isWords(key, each) ? each : inOtherLanguage(each)]),
  );
}

export const sizeOf = (value) => Number(split(value).digits.replace(/[−–]/, "-").replace(",", ".") || NaN);

// With three digits, so that it cannot be taken for grouped ones.
export function inPlaceOf(value, size, language) {
  const digits = String(Number(size.toPrecision(3)));
  return joined(language === "de" ? digits.replace(".", ",") : digits, split(value).unit);
}

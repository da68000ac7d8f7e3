// The texts of the interface: German, or English where the browser prefers that to German.

const preferred = navigator.languages.map((tag) => tag.slice(0, 2));
export const language = preferred.find((code) => code === "de" || code === "en") ?? "de";

const load = async (name) => (await fetch(`messages/${name}.json`)).json();
const [texts, sentences] = await Promise.all([
  load(language),
  language === "de" ? load("de-sentences") : {},
]);

/** `key` is "group.name". A text may be a pair for one and for several, chosen by `values.n`. */
export function t(key, values = {}) {
  const text = find(key) ?? key;
  const chosen = Array.isArray(text) ? text[values.n === 1 ? 0 : 1] : text;
  return chosen.replace(/\{(\w+)\}/g, (_, name) => values[name].toLocaleString(language));
}

export const find = (key) => key.split(/\.(.*)/, 2).reduce((group, name) => group?.[name], texts);

// The server speaks English. In de-sentences.json, {} stands for a part that varies.
const patterns = Object.entries(sentences).map(([english, german]) => [
  new RegExp(`^${english.replace(/[.*+?^$()|[\]\\]/g, "\\$&").replaceAll("{}", "(.+?)")}$`),
  german,
]);

/** A sentence of the server's in the language of the interface; undefined if it is not known. */
export function translated(sentence) {
  if (language === "en") return sentence.replace(/^\w/, (letter) => letter.toUpperCase());
  for (const [pattern, german] of patterns) {
    const parts = pattern.exec(sentence)?.slice(1);
    if (parts) return german.replace(/\{\}/g, () => parts.shift());
  }
}

export function errorText({ code, message }) {
  const known = (message && translated(message)) ?? find(`error.${code}`);
  return known || t("error.unknown", { message });
}

export function translatePage() {
  document.documentElement.lang = language;
  for (const node of document.querySelectorAll("[data-text]")) {
    node.textContent = t(node.dataset.text);
  }
  for (const node of document.querySelectorAll("[data-hint]")) {
    node.ariaLabel = t(node.dataset.hint);
    if (node.matches("button")) node.title = node.ariaLabel;
  }
}

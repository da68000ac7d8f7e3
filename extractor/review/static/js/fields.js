// The controls for one value. Each is {node, read}; `read` gives undefined while it is invalid.

import { $, fill, html } from "./dom.js";
import { language, t } from "./messages.js";

const COMMON_LANGUAGES =
  "ger eng fre ita lat spa dut por rus pol cze hun dan swe nor gre grc heb ara tur chi jpn roh mul";
const languageNames = new Intl.DisplayNames([language], { type: "language", fallback: "none" });

export function startFields() {
  const option = (code) => html("option", { value: code }, languageNames.of(code));
  fill($("#languages"), COMMON_LANGUAGES.split(" ").map(option));
}

export function control(element, value) {
  const name = t(`element.${element.name}`);
  if (!element.parts) return KINDS[element.field.kind](element.field, value, name);
  const parts = Object.entries(element.parts).map(([key, field]) => {
    const hint = t(`part.${element.name}.${key}`);
    const part = KINDS[field.kind](field, value?.[key], `${name}: ${hint}`, hint);
    part.node.dataset.part = key;
    return [key, part];
  });
  return {
    node: html(
      "div",
      { class: "parts" },
      parts.map(([, part]) => part.node),
    ),
    read: () => Object.fromEntries(parts.map(([key, part]) => [key, part.read()])),
  };
}

const KINDS = {
  text(_field, value, name, placeholder) {
    const attributes = {
      rows: 1,
      spellcheck: "false",
      dir: "auto",
      "aria-label": name,
      placeholder,
    };
    const area = html("textarea", attributes, value);
    // The wrapper holds a hidden copy of the text, by which the field grows.
    const node = html("div", { class: "grows", "data-copy": area.value }, area);
    area.addEventListener("input", () => (node.dataset.copy = area.value));
    return { node, read: () => area.value };
  },

  choice(field, value, name) {
    const node = select(field.options(), value, name);
    return { node, read: () => node.value };
  },

  language(_field, value, name) {
    const attributes = { list: "languages", pattern: "[a-z]{3}", "aria-label": name, value };
    const input = html("input", { ...attributes, spellcheck: "false", autocomplete: "off" });
    const meaning = html("span");
    const explain = () => {
      const known = input.value && input.validity.valid && languageNames.of(input.value);
      meaning.textContent = input.validity.valid ? known || "" : t("record.languageCode");
    };
    input.addEventListener("input", explain);
    explain();
    return {
      node: html("div", { class: "language" }, input, meaning),
      read: () => (input.validity.valid ? input.value : undefined),
    };
  },

  /** At most one value of the element is ticked. */
  first(_field, value, name, hint) {
    const box = html("input", { type: "checkbox", checked: Boolean(value), "aria-label": name });
    box.addEventListener("input", () => {
      const boxes = box.closest(".values").querySelectorAll("[type=checkbox]");
      for (const other of boxes) if (other !== box) other.checked = false;
    });
    return { node: html("label", { title: hint }, box, "1."), read: () => box.checked };
  },

  /** One list for each role, and an empty one for a further role. */
  roles(field, value, name) {
    const terms = field.options().sort((a, b) => a[1].localeCompare(b[1]));
    const one = (code) => select([["", "+"], ...terms], code, name);
    const node = html("div", { class: "roles" }, [...(value ?? []), ""].map(one));
    node.addEventListener("input", () => node.lastChild.value && node.append(one("")));
    const codes = () => [...node.children].map((list) => list.value).filter(Boolean);
    return { node, read: () => [...new Set(codes())] };
  },
};

function select(options, value, name) {
  const unlisted = value && !options.some(([key]) => key === value) ? [[value, value]] : [];
  const option = ([key, text]) => html("option", { value: key, selected: key === value }, text);
  return html("select", { "aria-label": name }, [...options, ...unlisted].map(option));
}

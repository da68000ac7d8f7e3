// Elements are built from nodes and text, never from markup, so text from a page stays text.

export const $ = (selector) => document.querySelector(selector);

export const html = (tag, attributes, ...children) =>
  build(document.createElement(tag), attributes, children);

export const svg = (tag, attributes, ...children) =>
  build(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);

export const isField = (node) => node.matches?.("textarea, select, input:not([type=checkbox])");

/** A button that shows only a sign, and says what it does to tooltips and screen readers. */
export const signButton = (sign, hint, onclick, attributes = {}) =>
  html("button", { class: "quiet", title: hint, "aria-label": hint, onclick, ...attributes }, sign);

/** A list whose choice is an action. Arrow keys open it, where they would choose blindly. */
export function asMenu(select, choose) {
  select.addEventListener("keydown", (event) => {
    if (!event.key.startsWith("Arrow") || !select.showPicker) return;
    event.preventDefault();
    select.showPicker();
  });
  select.addEventListener("change", () => {
    select.blur();
    choose(select.value);
  });
  return select;
}

/** A path that is too long loses its start, any other name its end. */
export const fileName = (name) =>
  html(
    "span",
    { class: name.includes("/") ? "file path" : "file", title: name },
    html("bdi", {}, name),
  );

export function fill(node, ...children) {
  node.replaceChildren(...present(children));
}

const present = (children) => children.flat(Infinity).filter(Boolean);

function build(node, attributes = {}, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) node.addEventListener(name.slice(2), value);
    else if (name === "colour") node.style.setProperty("--colour", `var(--${value ?? "other"})`);
    else if (value !== false && value != null) node.setAttribute(name, value === true ? "" : value);
  }
  node.append(...present(children));
  return node;
}

// One element in the form: its values, the means to add, move and remove them, and its flag.

import { fill, html, signButton } from "./dom.js";
import { alike, textOf } from "./elements.js";
import { control } from "./fields.js";
import { flagNote } from "./grounds.js";
import { t } from "./messages.js";
import { reporting } from "./notices.js";
import { draft, light, lit, state } from "./state.js";

const FIELDS = "textarea, select, input";

export class Row {
  #values = []; // each {node, read, evidence}
  #list = html("div", { class: "values" });
  #note = html("div", { class: "note" });
  #checking = false;
  #wanted = false; // shown although it is empty

  constructor(element) {
    this.element = element;
    const name = t(`element.${element.name}`);
    const check = reporting(() => this.check());
    const label = html(
      "div",
      { class: "name" },
      html("span", { onclick: () => this.focus() }, name),
      html("span", { class: "pencil", title: t("record.edited") }, "✎"),
      html(
        "span",
        { class: "flag" },
        t("record.flag"),
        html("button", { tabindex: -1, onclick: check }, t("record.check")),
      ),
    );
    const attributes = { class: "element", "data-element": element.name, colour: element.colour };
    this.node = html(
      "div",
      { ...attributes, role: "group", "aria-label": name },
      label,
      this.#list,
      this.#note,
    );
    this.node.classList.toggle("many", Boolean(element.many));
    this.node.classList.toggle("outlined", Boolean(element.colour && !element.derived));
    this.node.addEventListener("input", () => this.#commit());
    this.node.addEventListener("keydown", (event) => this.#key(event));
  }

  get flagged() {
    return draft().review.some((name) => this.#shows(name));
  }

  /** A quick hand is ahead of the server, which clears the flag. */
  get toCheck() {
    return this.flagged && !this.#checking;
  }

  /** After `typed` edits the fields with the cursor are ahead of the record, and stay. */
  update({ typed }) {
    const { record, item } = state.session;
    const values = this.element.read(record);
    const hasCursor = this.node.contains(document.activeElement);
    const filled = this.#read().filter((value) => value && textOf(value));
    const differs = !this.#values.length || !alike(values, filled);
    if (differs && !(typed && hasCursor)) {
      this.#values = [];
      fill(this.#list);
      for (const value of values.length ? values : [undefined]) this.#insert(value);
      if (hasCursor) this.focus();
    }
    const evidence = draft().evidence.filter((e) => this.#shows(e.element));
    for (const value of this.#values) this.#link(value, evidence);

    const edited = item.edited.some((name) => this.#shows(name));
    this.#wanted ||= values.length > 0 || this.flagged;
    this.node.hidden = !this.#wanted && !this.element.always;
    this.node.classList.toggle("flagged", this.flagged);
    this.node.classList.toggle("edited", edited);
    fill(this.#note, this.flagged && flagNote(evidence, values.length > 0));
  }

  show() {
    this.#wanted = true;
    this.node.hidden = false;
    this.focus();
  }

  focus(value = this.#values[0]) {
    const field = value.node.querySelector(FIELDS);
    field.focus({ preventScroll: true });
    const supplied = /^\[\D+\]$/.test(field.value); // such a stand-in is typed over
    field.setSelectionRange?.(supplied ? 0 : field.value.length, field.value.length);
    this.node.scrollIntoView({ block: "nearest" });
  }

  async check() {
    const checked = draft().review.filter((name) => this.#shows(name));
    this.#checking = true;
    try {
      await state.session.act("PATCH", "", { checked });
    } finally {
      this.#checking = false;
    }
  }

  /** Returns whether any of its values is lit. */
  light() {
    const isLit = ({ evidence }) => evidence.some((e) => lit().includes(e));
    for (const value of this.#values) value.node.classList.toggle("lit", isLit(value));
    return this.#values.some(isLit);
  }

  #shows(name) {
    return name === this.element.name || name === this.element.includes;
  }

  #read() {
    return this.#values.map((value) => value.read());
  }

  #commit() {
    const values = this.#read();
    if (!values.includes(undefined)) state.session.edit(this.element.write(values));
  }

  #link(value, evidence) {
    const text = textOf(value.read() ?? "");
    // Evidence without a value shows where something was left out.
    value.evidence = evidence.filter((e) => alike(e.value, text) && (e.value || e.page));
    const page = value.evidence[0]?.page;
    const elsewhere = page && page !== draft().title_page;
    value.node.querySelector(".page").textContent = elsewhere ? t("page.short", { n: page }) : "";
    if (value.node.contains(document.activeElement)) light("focused", value.evidence);
    if (value.node.matches(":hover")) light("pointed", value.evidence);
  }

  #insert(content, position = this.#values.length) {
    content ??= this.element.blank?.(state.session.record);
    const { node, read } = control(this.element, content);
    const value = { read, evidence: [] };
    const tool = (sign, key, action) => signButton(sign, t(key), action, { tabindex: -1 });
    const tools = [
      this.element.many && [
        tool("↑", "record.up", () => this.#move(value, -1)),
        tool("↓", "record.down", () => this.#move(value, 1)),
        tool("+", "record.add", () => this.#add(value)),
      ],
      this.element.field.kind === "text" && tool("×", "record.delete", () => this.#delete(value)),
    ];
    const events = {
      onmouseenter: () => light("pointed", value.evidence, "record"),
      onmouseleave: () => light("pointed", [], "record"),
      onfocusin: () => light("focused", value.evidence, "record"),
      onfocusout: () => light("focused", [], "record"),
    };
    const aside = html(
      "div",
      { class: "aside" },
      html("span", { class: "page" }),
      html("span", { class: "tools" }, tools),
    );
    value.node = html("div", { class: "value", ...events }, node, aside);
    this.#list.insertBefore(value.node, this.#values[position]?.node ?? null);
    this.#values.splice(position, 0, value);
    return value;
  }

  #add(after) {
    this.focus(this.#insert(undefined, this.#values.indexOf(after) + 1));
  }

  #move(value, by) {
    const position = this.#values.indexOf(value);
    const other = this.#values[position + by];
    if (!other) return;
    value.node[by < 0 ? "after" : "before"](other.node); // the other moves, so the cursor stays
    [this.#values[position], this.#values[position + by]] = [other, value];
    this.#commit();
  }

  #delete(value) {
    const position = this.#values.indexOf(value);
    const hadCursor = value.node.contains(document.activeElement);
    this.#values.splice(position, 1);
    value.node.remove();
    if (!this.#values.length) this.#insert(undefined);
    if (hadCursor) this.focus(this.#values[Math.max(position - 1, 0)]);
    light("pointed", [], "record");
    this.#commit();
  }

  #key(event) {
    const value = this.#values.find(({ node }) => node.contains(event.target));
    if (!value) return;
    const { many, field } = this.element;
    if (event.key === "Enter" && event.shiftKey) many && this.#add(value);
    else if (event.altKey && event.key === "ArrowUp" && many) this.#move(value, -1);
    else if (event.altKey && event.key === "ArrowDown" && many) this.#move(value, 1);
    else if (event.altKey && event.code === "KeyX" && field.kind === "text") this.#delete(value);
    else return;
    event.preventDefault();
  }
}

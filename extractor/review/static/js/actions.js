// What buttons (by their data-do) and keys do.

import * as desk from "./desk.js";
import { $, html, isField } from "./dom.js";
import { confirmElement, startEditing } from "./form.js";
import { enterText } from "./intake.js";
import { find, t } from "./messages.js";
import { ask, dismissNotices, reporting } from "./notices.js";
import * as output from "./output.js";
import { listMore } from "./queue.js";
import * as selection from "./selection.js";
import { draft, state } from "./state.js";
import { leaf, makeTitlePage, zoomBy } from "./viewer.js";

const ZOOM_STEP = 1.5;

const ANYWHERE = {
  chooseFiles: () => $("#files").click(),
  enterText: () => enterText(),
  nextItem: () => desk.step(1),
  previousItem: () => desk.step(-1),
  remove: () => state.session && desk.remove(),
  undo: desk.undo,
  downloadAll: output.downloadAll,
  toggleQueue: () => document.body.classList.toggle("listing"),
  listMore,
  help,
};

const WITH_RECORD = {
  accept: desk.accept,
  reopen: () => state.session.act("POST", "reopen"),
  edit: startEditing,
  confirmElement,
  copyPica: () => output.copy("pica3"),
  copyPreview: () => output.copy(),
  download: output.download,
  nextPreview: output.nextPreview,
  foldPreview: output.foldPreview,
  previousPage: () => leaf(-1),
  nextPage: () => leaf(1),
  makeTitlePage,
  zoomIn: () => zoomBy(ZOOM_STEP),
  zoomOut: () => zoomBy(1 / ZOOM_STEP),
  zoomToFit: () => zoomBy(0),
  selectWords: selection.selectFirstLine,
  deselect: selection.deselect,
};

const KEYS = {
  enter: "accept",
  c: "copyPica",
  e: "edit",
  z: "undo",
  j: "nextItem",
  k: "previousItem",
  arrowdown: "nextItem",
  arrowup: "previousItem",
  arrowleft: "previousPage",
  arrowright: "nextPage",
  t: "makeTitlePage",
  w: "selectWords",
  "+": "zoomIn",
  "=": "zoomIn",
  "-": "zoomOut",
  0: "zoomToFit",
  p: "nextPreview",
  d: "download",
  o: "chooseFiles",
  n: "enterText",
  delete: "remove",
  "?": "help",
};
const REPEATING = ["nextItem", "previousItem", "nextPage", "previousPage", "zoomIn", "zoomOut"];

export function startActions() {
  addEventListener("click", (event) => {
    // After a click with the mouse, Enter must accept the record, not press that button again.
    const pressed = event.target.closest("button, a");
    if (event.detail > 0) pressed?.blur();
    if (pressed?.dataset.do) run(pressed.dataset.do);
  });
  addEventListener("keydown", (event) => {
    const action =
      $("dialog") || event.isComposing || event.defaultPrevented ? null : actionOf(event);
    if (!action) return;
    event.preventDefault();
    if (typeof action === "function") reporting(action)();
    else if (!event.repeat || REPEATING.includes(action)) run(action);
  });
}

const run = reporting((name) => (ANYWHERE[name] ?? (draft()?.record && WITH_RECORD[name]))?.());

/** The name of an action, a function, or nothing if the key is the browser's. */
function actionOf(event) {
  const { target, code, altKey, shiftKey } = event;
  const key = event.key?.toLowerCase();
  const control = event.ctrlKey || event.metaKey;
  if (key === "escape") return () => escape(target);
  if (control && key === "enter") return "accept";
  if (altKey && !control && code === "KeyC") return "copyPica";
  if (control && key === "z" && !shiftKey && !isField(target)) return "undo";
  if (control || altKey) return null;
  if (key === "enter" && target.closest("#elements .value")) return "confirmElement";
  if (key === "enter" && target.matches("input")) return () => target.blur();
  if (isField(target) || (key === "enter" && target.matches("button"))) return null;
  if (target.matches("pre") && key?.startsWith("arrow")) return null;
  if (selection.hasSelection()) {
    const digit = /^(?:Digit|Numpad)(\d)$/.exec(code)?.[1];
    if (digit) return () => selection.labelByDigit(Number(digit), shiftKey);
    if (key.startsWith("arrow")) return () => selection.moveSelection(event.key, shiftKey);
    if (key === "delete") return () => selection.labelByDigit(0);
    if (key === "enter") return () => $("#labels button").focus();
  }
  return KEYS[key];
}

function escape(target) {
  if (target !== document.body) target.blur();
  else if (selection.hasSelection()) selection.deselect();
  else dismissNotices();
}

function help() {
  const line = ([keys, text]) => [
    html(
      "dt",
      {},
      keys.split("  ").map((key) => html("kbd", {}, key)),
    ),
    html("dd", {}, text),
  ];
  const group = ([title, ...lines]) =>
    html("section", {}, html("h3", {}, title), html("dl", {}, lines.map(line)));
  const content = html("div", { class: "keys" }, find("help.groups").map(group));
  return ask(t("help.title"), content, { close: t("dialog.close") });
}

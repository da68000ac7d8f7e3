// Select words on the page, by mouse or keyboard, and give them another element.

import { $, asMenu, fill, html } from "./dom.js";
import { alike, COMMON_LABELS, elementOf, OTHER_LABELS } from "./elements.js";
import { t } from "./messages.js";
import { notify, reporting } from "./notices.js";
import { around, enclosing, pointOf, touches } from "./sheet.js";
import { on, state } from "./state.js";

let selected = new Set(); // positions in the page's words
let anchor = 0; // where a range starts
let cursor = 0; // and where it ends
let drag = null; // {start, onWord, before}

export const hasSelection = () => selected.size > 0;
export const deselect = () => select([]);

export function startSelection() {
  on("page opened", deselect);
  $("#sheet").addEventListener("pointerdown", press);
  $("#sheet").addEventListener("pointermove", (event) => drag && dragTo(pointOf(event)));
  $("#sheet").addEventListener("lostpointercapture", () => {
    drag = null;
    $("#band")?.removeAttribute("width");
    select(selected);
  });
  $("#sheet").addEventListener("dblclick", () => hasSelection() && select(lineOf(cursor)));
  drawPalette();
}

export function selectFirstLine() {
  if (state.page?.words.length) selectLine(0, false);
}

/** Left and right go by words, up and down by lines; with `extend` the range grows. */
export function moveSelection(key, extend) {
  const { words } = state.page;
  const by = key === "ArrowLeft" || key === "ArrowUp" ? -1 : 1;
  if (key === "ArrowUp" || key === "ArrowDown") {
    const next = words.findIndex(({ line }) => line === words[cursor].line + by);
    if (next >= 0) selectLine(next, extend);
  } else {
    const edge = by < 0 ? Math.max(...selected) : Math.min(...selected);
    const narrows = !extend && selected.size > 1; // to the first or last word of the range
    cursor = narrows ? edge : Math.min(Math.max(cursor + by, 0), words.length - 1);
    if (!extend) anchor = cursor;
    select(range(anchor, cursor));
  }
  $("#words").children[cursor].scrollIntoView({ block: "nearest", inline: "nearest" });
}

/** The keys 1 to 9 stand for the common labels, and 0 for none. */
export const labelByDigit = (digit, extend) => label(Object.keys(COMMON_LABELS)[digit - 1], extend);

async function label(name = null, extend = false) {
  const { session, page } = state;
  const words = [...selected].map((index) => [page.words[index].line, page.words[index].word]);
  const body = { page: page.number, words, label: name, extend: extend || $("#extend").checked };
  const before = session.record;
  deselect();
  await session.act("POST", "label", body);
  const changed = Object.keys(before).filter((key) => !alike(before[key], session.record[key]));
  const names = changed.map((key) => t(`element.${key}`)).join(", ");
  notify(changed.length ? t("label.changed", { names }) : t("label.unchanged"));
}

function press(event) {
  if (event.button !== 0 || !state.page) return;
  document.activeElement?.blur();
  $("#sheet").setPointerCapture(event.pointerId);
  const start = pointOf(event);
  const word = wordAt(start);
  const adds = event.ctrlKey || event.metaKey;
  if (word >= 0 && !(event.shiftKey && hasSelection())) anchor = word;
  if (adds && selected.has(word)) return select([...selected].filter((index) => index !== word));
  drag = { start, onWord: word >= 0, before: adds ? [...selected] : [] };
  dragTo(start);
}

/** From a word, dragging selects as in a text; from the margin, it draws a frame. */
function dragTo(point) {
  const { words } = state.page;
  if (drag.onWord) {
    if (wordAt(point) >= 0) cursor = wordAt(point);
    return select([...drag.before, ...range(anchor, cursor)]);
  }
  const band = enclosing([drag.start, point]);
  for (const [name, value] of Object.entries(around(band))) $("#band").setAttribute(name, value);
  const inside = [...words.keys()].filter((index) => touches(band, core(words[index].box), 0));
  [anchor, cursor] = [inside[0] ?? 0, inside.at(-1) ?? 0];
  select([...drag.before, ...inside]);
}

/** The middle of a word, so that a frame does not catch the lines that it only grazes. */
function core([left, top, right, bottom]) {
  const [across, down] = [(right - left) / 3, (bottom - top) / 3];
  return [left + across, top + down, right - across, bottom - down];
}

const wordAt = (point) => state.page.words.findIndex(({ box }) => touches(box, point, 0.001));

const range = (a, b) => Array.from({ length: Math.abs(a - b) + 1 }, (_, i) => Math.min(a, b) + i);

function lineOf(position) {
  const { words } = state.page;
  return [...words.keys()].filter((index) => words[index].line === words[position].line);
}

function selectLine(position, extend) {
  const line = lineOf(position);
  if (!extend) anchor = line[0];
  cursor = line[0] < anchor ? line[0] : line.at(-1);
  select(extend ? range(line[0] < anchor ? lineOf(anchor).at(-1) : anchor, cursor) : line);
}

function select(positions) {
  selected = new Set([...positions].sort((a, b) => a - b));
  [...($("#words")?.children ?? [])].forEach((node, i) =>
    node.classList.toggle("selected", selected.has(i)),
  );
  $("#palette").hidden = !hasSelection();
  $("#palette").inert = drag !== null;
  $("#selected").textContent = [...selected].map((index) => state.page.words[index].text).join(" ");
  if (!hasSelection()) $("#extend").checked = false;
}

function drawPalette() {
  const button = (name, digit, colour) => {
    const onclick = reporting((event) => label(name, event.shiftKey));
    const text = t(`labels.${name ?? "none"}`);
    return html(
      "button",
      { colour, onclick },
      html("kbd", { "aria-hidden": "true" }, String(digit)),
      text,
    );
  };
  const common = Object.entries(COMMON_LABELS).map(([name, element], i) =>
    button(name, i + 1, elementOf(element).colour),
  );
  const options = OTHER_LABELS.map((name) => html("option", { value: name }, t(`labels.${name}`)));
  const others = html(
    "select",
    { "aria-label": t("label.other") },
    html("option", {}, t("label.other")),
    options,
  );
  asMenu(others, (name) => {
    others.selectedIndex = 0;
    reporting(label)(name);
  });
  fill($("#labels"), common, button(null, 0), others);
}

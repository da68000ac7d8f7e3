// Which page is shown, and how large.

import { $ } from "./dom.js";
import { errorText, t } from "./messages.js";
import { notify, reporting } from "./notices.js";
import { forgetPages, loadPage, prefetchPage } from "./pages.js";
import { draft, emit, on, state } from "./state.js";

const MOST_ZOOM = 8;
const MARGIN = 24; // pixels around the page
const GLANCE_PAUSE = 350; // milliseconds on a value before its page is shown
const NOTE_PAUSE = 150; // before it says that a page is being read

let chosen = null; // the page that was leafed to; another is shown while a value is pointed at
let wanted = null; // "item/number"
let titlePage;
let zoom = 1;
let glanceTimer, noteTimer;
const drafting = new Set(); // the sessions that are waiting for a new title page

export function startViewer() {
  on("opened", () => {
    [chosen, wanted, zoom] = [null, null, 1];
    followTitlePage();
  });
  on("changed", followTitlePage);
  on("lit", followLight);
  on("page", resize);
  new ResizeObserver(resize).observe($("#stage"), { box: "border-box" });
  $("#stage").addEventListener("wheel", zoomByWheel, { passive: false });
  $("#page-number").addEventListener("focus", ({ target }) => target.select());
  $("#page-number").addEventListener("change", ({ target }) => {
    turnTo(Number.parseInt(target.value, 10) || chosen);
    target.value = chosen;
  });
}

export function leaf(by) {
  turnTo(chosen + by);
  if (by > 0 && chosen < state.page?.page_count) prefetchPage(state.session.item.id, chosen + 1);
}

export async function makeTitlePage() {
  const { session } = state;
  if (chosen === draft().title_page || drafting.has(session)) return;
  const page = chosen;
  drafting.add(session);
  note(t("page.drafting", { n: page }), true);
  try {
    await session.act("POST", "title-page", { page });
    notify(t("page.chosen", { n: page }));
  } finally {
    drafting.delete(session);
    if (state.session === session) note(null);
  }
}

/** The point of the page at `x`, `y` of the window stays where it is. */
export function zoomBy(factor, x, y) {
  const [stage, before] = [$("#stage"), $("#sheet")].map((node) => node.getBoundingClientRect());
  x ??= stage.x + stage.width / 2;
  y ??= stage.y + stage.height / 2;
  zoom = Math.min(Math.max(zoom * factor, 1), MOST_ZOOM);
  resize();
  const after = $("#sheet").getBoundingClientRect();
  const grown = after.width / before.width;
  $("#stage").scrollBy(after.x + (x - before.x) * grown - x, after.y + (y - before.y) * grown - y);
}

function zoomByWheel(event) {
  if (!event.ctrlKey) return;
  event.preventDefault();
  zoomBy(
    Math.exp((-Math.sign(event.deltaY) * Math.min(Math.abs(event.deltaY), 25)) / 100),
    event.x,
    event.y,
  );
}

function followTitlePage() {
  if (!draft()?.record || (chosen && titlePage === draft().title_page)) return;
  if (chosen) forgetPages(state.session.item.id);
  titlePage = draft().title_page;
  chosen = titlePage ?? 1;
  wanted = state.page = null;
  emit("page");
  show(chosen);
}

/** The cursor in a value turns to its page; the mouse on it only glances there. */
function followLight({ how, from }) {
  if (from !== "record") return;
  clearTimeout(glanceTimer);
  const page = state[how][0]?.page;
  if (how === "focused" && page) turnTo(page);
  else if (page && $("#palette").hidden) glanceTimer = setTimeout(() => show(page), GLANCE_PAUSE);
  else if (chosen) glanceTimer = setTimeout(() => show(chosen), NOTE_PAUSE);
}

function turnTo(number) {
  chosen = Math.min(Math.max(number, 1), state.page?.page_count ?? Infinity);
  show(chosen);
}

const show = reporting(async (number) => {
  const id = state.session?.item.id;
  const key = `${id}/${number}`;
  if (key === wanted || !draft()?.record) return;
  wanted = key;
  drawBar(number);
  note(null);
  noteTimer = setTimeout(() => note(t("page.reading", { n: number }), true), NOTE_PAUSE);
  try {
    const page = await loadPage(id, number, () => wanted === key);
    if (wanted !== key) return;
    state.page = page;
    note(page.picture || page.words.length ? null : t("page.empty"));
    drawBar(number);
  } catch (error) {
    if (wanted !== key) return;
    wanted = state.page = null;
    note(t("page.failed", { cause: errorText(error) }));
  }
  emit("page");
});

function note(text, busy = false) {
  clearTimeout(noteTimer);
  $("#page-note").hidden = !text;
  $("#page-note span").textContent = text;
  $("#page-note progress").hidden = !busy;
  $("#stage").classList.toggle("busy", busy);
}

function drawBar(number) {
  const count = state.page?.page_count;
  $("#page-number").value = number;
  $("#page-count").textContent = count ? t("page.of", { n: count }) : "";
  $("#previous-page").disabled = number <= 1;
  $("#next-page").disabled = number >= count;
  $("#is-title-page").hidden = number !== titlePage;
  $("#make-title-page").hidden = number === titlePage;
}

function resize() {
  const view = $("#sheet").viewBox.baseVal;
  const { offsetWidth, offsetHeight } = $("#stage");
  $("#zoom").textContent = `${Math.round(zoom * 100)} %`;
  if (!view?.width) return;
  const fit = Math.min((offsetWidth - MARGIN) / view.width, (offsetHeight - MARGIN) / view.height);
  $("#sheet").style.width = `${Math.floor(view.width * fit * zoom)}px`;
  $("#sheet").style.height = `${Math.floor(view.height * fit * zoom)}px`;
}

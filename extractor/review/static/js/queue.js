// The list of items, and the progress of those that are being sent and read.

import { get } from "./api.js";
import { $, fileName, fill, html } from "./dom.js";
import { errorText, t } from "./messages.js";
import { emit, on, state } from "./state.js";

const LISTS = { open: ["waiting", "open", "failed"], accepted: ["accepted"] };
const STEP = 100; // items that are listed at a time
const BUSY_PAUSE = 600; // milliseconds between two looks while uploads are read
const IDLE_PAUSE = 5000;

export const queue = { list: "open", items: [], counts: {}, limit: STEP };
let sending = null; // {name, share}
let mostWaiting = 0;
let timer, latest, drawn;

export function startQueue() {
  on("stored", () => loadQueue());
  on("opened", () => {
    draw();
    $("#items [aria-current]")?.scrollIntoView({ block: "nearest" });
  });
  addEventListener("focus", () => loadQueue());
  return loadQueue();
}

/** Resolves when the list is as new as this call, even if a later call overtakes it. */
export function loadQueue() {
  const load = async () => {
    const statuses = LISTS[queue.list].map((status) => `&status=${status}`).join("");
    const answer = await get(`items?limit=${queue.limit}${statuses}`).catch(() => null);
    if (latest !== loading) return latest;
    Object.assign(queue, answer);
    draw();
    if (answer) emit("listed");
    clearTimeout(timer);
    timer = setTimeout(loadQueue, queue.counts.waiting ? BUSY_PAUSE : IDLE_PAUSE);
  };
  const loading = (latest = load());
  return loading;
}

export function showList(list) {
  if (list !== queue.list) Object.assign(queue, { list, limit: STEP });
  return loadQueue();
}

export function listMore() {
  queue.limit += STEP;
  return loadQueue();
}

export const hasMore = () => queue.items.length < count(queue.list);

export function showSending(progress) {
  sending = progress;
  drawWork();
}

const count = (list) => LISTS[list].reduce((sum, status) => sum + (queue.counts[status] ?? 0), 0);

function draw() {
  drawWork();
  const shown = JSON.stringify([queue, state.session?.item.id]);
  if (shown === drawn) return; // drawing again would swallow a click that is under way
  drawn = shown;
  const tab = (list) =>
    html(
      "button",
      { "aria-pressed": String(list === queue.list), onclick: () => showList(list) },
      t(`queue.${list}`, { n: count(list) }),
    );
  fill($("#lists"), Object.keys(LISTS).map(tab));
  fill($("#items"), queue.items.map(entry));
  $("#more").hidden = !hasMore();
}

function entry(item) {
  const current = item.id === state.session?.item.id;
  const marks = {
    waiting: t("queue.waiting"),
    failed: t("queue.failed"),
    accepted: "✓",
    open: item.flags ? `⚠ ${item.flags}` : "",
  };
  const link = html(
    "a",
    {
      href: `#${item.id}`,
      class: item.status,
      "aria-current": current && "true",
      tabindex: current ? 0 : -1,
      title: item.error ? errorText(item.error) : item.name,
    },
    html(
      "strong",
      {},
      item.title ?? (item.status === "open" ? t("queue.untitled") : fileName(item.name)),
    ),
    html("small", {}, (item.title || item.status === "open") && fileName(item.name)),
    html("span", { class: "mark" }, marks[item.status]),
  );
  return html("li", {}, link);
}

function drawWork() {
  const waiting = queue.counts.waiting ?? 0;
  mostWaiting = waiting && Math.max(mostWaiting, waiting);
  const done = mostWaiting - waiting;
  const share = sending ? sending.share : done / mostWaiting;
  $("#work").hidden = !sending && !waiting;
  $("#work span").textContent = sending
    ? t("queue.sending", sending)
    : t("queue.reading", { number: done + 1, n: mostWaiting });
  if (share) $("#work progress").value = share;
  else $("#work progress").removeAttribute("value");
}

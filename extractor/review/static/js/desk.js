// Which item is on the desk, and the steps from one to the next. The address names the item.

import { Problem } from "./api.js";
import { $, fileName, fill, html } from "./dom.js";
import { elementOf } from "./elements.js";
import { errorText, t } from "./messages.js";
import { ask, notify, reporting } from "./notices.js";
import { prefetchPage } from "./pages.js";
import { hasMore, listMore, loadQueue, queue } from "./queue.js";
import { sessionOf } from "./session.js";
import { draft, emit, on, state } from "./state.js";

let wanted = null; // the item that was asked for last
let accepting = false;
let justAccepted = null; // until the next step, undo brings it back

export async function startDesk() {
  on("opened changed", draw);
  on("saving", drawSaving);
  on("opened changed", () => (justAccepted = null));
  on("listed", followQueue);
  addEventListener(
    "hashchange",
    reporting(() => open(location.hash.slice(1))),
  );
  addEventListener("focus", () => state.session?.refresh().catch(() => {}));
  if (wanted) return; // an upload has taken the desk while the queue was loading
  const first = firstOpen(queue.items)?.id;
  await open(location.hash.slice(1) || first).catch(() => open(first));
}

export async function open(id) {
  wanted = id ||= null;
  const session = id && (await sessionOf(encodeURIComponent(id)));
  if (wanted !== id) return;
  document.activeElement?.blur();
  Object.assign(state, { session, pointed: [], focused: [] });
  history.replaceState(null, "", id ? `#${id}` : location.pathname);
  emit("opened");
  prefetchNext().catch(() => {});
}

export async function step(by) {
  const position = () => queue.items.findIndex((item) => item.id === wanted);
  if (position() + by >= queue.items.length && hasMore()) await listMore();
  const next = queue.items[position() < 0 ? 0 : position() + by];
  if (next) await open(next.id);
}

export async function accept() {
  const { session } = state;
  if (accepting || session.item.id !== wanted) return; // nothing unseen is accepted
  if (session.item.status === "accepted" && !session.unsaved) return step(1);
  accepting = true;
  try {
    await leave(session, () => session.act("POST", "accept"));
    justAccepted = session;
    notify(t("record.accepted", { title: session.record.title_proper }));
  } finally {
    accepting = false;
  }
}

export async function remove() {
  const { session } = state;
  const text = html("p", {}, t("record.removeText", { name: session.item.name }));
  const choices = { no: t("dialog.cancel"), yes: t("record.remove") };
  if ((await ask(t("record.removeTitle"), text, choices, { wary: true })) !== "yes") return;
  await leave(session, () => session.remove());
}

export async function undo() {
  if (justAccepted && !state.session?.unsaved) {
    const session = justAccepted;
    await session.act("POST", "reopen");
    return open(session.item.id);
  }
  if (!draft()?.record) return;
  try {
    await state.session.act("POST", "undo");
    notify(t("record.undone"));
  } catch (error) {
    if (error.code !== "nothing-to-undo") throw error;
    notify(errorText(new Problem(error.code)));
  }
}

/** Finish with an item, and open the one that followed it. */
async function leave(session, finish) {
  const later = following().map((item) => item.id);
  await finish();
  await loadQueue();
  if (state.session !== session) return;
  const next = firstOpen(queue.items.filter((item) => later.includes(item.id)));
  await open((next ?? firstOpen(queue.items))?.id);
}

const following = () => queue.items.slice(queue.items.findIndex(({ id }) => id === wanted) + 1);

function firstOpen(items) {
  const first = (wantedStatus) => items.find(({ status }) => status === wantedStatus);
  return first("open") ?? first("waiting");
}

async function prefetchNext() {
  const next = following().find(({ status }) => status === "open");
  if (next) prefetchPage(next.id, (await sessionOf(next.id)).item.draft.title_page ?? 1);
}

/** The list tells when an upload has been read, or another tab has changed the item. */
function followQueue() {
  const { session } = state;
  if (!session) return draw();
  const listed = queue.items.find(({ id }) => id === session.item.id);
  const newer = listed ? listed.revision > session.item.revision : !draft().record;
  if (newer) session.refresh().catch(() => {});
}

function draw() {
  const item = state.session?.item;
  $("#desk").hidden = !draft()?.record;
  $("#blank").hidden = !$("#desk").hidden;
  document.title = item
    ? `${draft().record?.title_proper ?? item.name} – Titelblatt`
    : "Titelblatt";
  if (!draft()?.record) return drawBlank(item);
  fill($("#item-name"), fileName(item.name));
  $("#accept").hidden = item.status === "accepted";
  $("#reopen").hidden = item.status !== "accepted";
  drawVerdict(item);
  drawSaving();
}

function drawVerdict({ status, draft: { review } }) {
  const flagged = [...new Set(review.map((name) => elementOf(name).name))];
  const kind = status === "accepted" ? "accepted" : flagged.length ? "check" : "clear";
  const names = flagged.map((name) => t(`element.${name}`)).join(", ");
  $("#verdict").className = kind;
  $("#verdict").title = names;
  fill(
    $("#verdict"),
    html("strong", {}, t(`verdict.${kind}`, { n: flagged.length })),
    html("span", { class: "fill" }, names),
    kind === "check" &&
      html("button", { class: "quiet", "data-do": "edit", "data-key": "E" }, t("verdict.go")),
  );
}

function drawSaving() {
  const { unsaved, fault } = state.session ?? {};
  $("#saving").className = fault ? "fault" : "";
  $("#saving").textContent = t(`saving.${fault ? "held" : unsaved ? "busy" : "done"}`);
  $("#saving").title = fault ? errorText(fault) : "";
}

function drawBlank(item) {
  const { open: left, accepted } = queue.counts;
  const kind = item?.status ?? (left ? "choose" : accepted ? "finished" : "welcome");
  if ($("#blank").dataset.shown === kind + item?.id) return;
  const button = (action, key, style) =>
    html("button", { class: style, "data-do": action }, t(key));
  $("#blank").dataset.shown = kind + item?.id;
  $("#blank").className = kind;
  $("#blank h2").textContent = t(`blank.${kind}`, { name: item?.name });
  $("#blank p").textContent = item?.draft.error
    ? errorText(item.draft.error)
    : t(`blank.${kind}Text`);
  $("#blank progress").hidden = kind !== "waiting";
  const adding = [
    button("chooseFiles", "intake.choose", "primary"),
    button("enterText", "intake.textTitle"),
  ];
  fill($("#blank .buttons"), item ? button("remove", "record.remove") : adding);
}

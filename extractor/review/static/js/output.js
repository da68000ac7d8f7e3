// The previews, the clipboard and the downloads.

import { blob, Problem } from "./api.js";
import { $, asMenu, fill, html } from "./dom.js";
import { find, t } from "./messages.js";
import { notify } from "./notices.js";
import { queue } from "./queue.js";
import { kept, on, state } from "./state.js";

const PREVIEWS = ["isbd", "marc", "pica3"];
const ABOUT_THE_DRAFT = /^(LDR|001|588|883|4700) .*| \$8 \S+/g; // which changes with every edit

const choices = { preview: "isbd", format: "marcxml", folded: false, ...kept.get("output") };

export function startOutput() {
  const option = (value) =>
    html("option", { value, selected: value === choices.format }, nameOf(value));
  fill($("#format"), Object.keys(state.capabilities.formats).map(option));
  asMenu($("#format"), (format) => choose({ format }));
  const tab = (preview) => {
    const onclick = () => choose({ preview, folded: false });
    return html("button", { "data-preview": preview, onclick }, t(`preview.${preview}`));
  };
  fill($("#preview-formats"), PREVIEWS.map(tab));
  on("opened", drawPreview);
  on("changed", showChange);
  on("listed", drawButtons);
  choose({});
}

export function nextPreview() {
  const preview = PREVIEWS[(PREVIEWS.indexOf(choices.preview) + 1) % PREVIEWS.length];
  choose({ preview, folded: false });
}

export const foldPreview = () => choose({ folded: !choices.folded });

export async function copy(preview = choices.preview) {
  const { session } = state;
  if (session.unsaved) await session.save();
  await toClipboard(session.item.previews[preview]);
  notify(t("export.copied", { format: t(`preview.${preview}`) }));
}

export async function download() {
  const { session } = state;
  await session.save();
  const stem = session.item.name
    .split(/[/\\]/)
    .at(-1)
    .replace(/\.\w{2,4}$/, "");
  await saveFile(`items/${session.item.id}/export`, stem);
}

export const downloadAll = () => saveFile("export", "titelblatt");

const nameOf = (format) => find(`format.${format}`) ?? format;

function choose(choice) {
  kept.set("output", Object.assign(choices, choice));
  drawPreview();
  drawButtons();
}

function drawPreview() {
  for (const tab of $("#preview-formats").children) {
    tab.ariaPressed = String(tab.dataset.preview === choices.preview);
  }
  const text = state.session?.item.previews[choices.preview] ?? "";
  $("#preview-text").className = choices.preview;
  $("#preview-text").hidden = choices.folded;
  $("#fold").textContent = choices.folded ? "▴" : "▾";
  fill(
    $("#preview-text"),
    text
      .trimEnd()
      .split("\n")
      .map((line) => html("span", {}, `${line}\n`)),
  );
}

/** Brings the first field that an edit has changed into view. */
function showChange() {
  const lines = () => [...$("#preview-text").children];
  const content = (line) => line.textContent.replace(ABOUT_THE_DRAFT, "");
  const before = new Set(lines().map(content));
  drawPreview();
  const isNew = (line) => !before.has(content(line));
  const changed = before.size > 1 && choices.preview !== "isbd" ? lines().filter(isNew) : [];
  for (const line of changed) line.className = "changed";
  changed[0]?.scrollIntoView({ block: "nearest" });
}

function drawButtons() {
  const n = queue.counts.accepted ?? 0;
  $("#download").textContent = t("export.one", { format: nameOf(choices.format) });
  $("#download-all").textContent = t("export.all", { n });
  $("#download-all").disabled = n === 0;
}

async function saveFile(path, stem) {
  const { format } = choices;
  const href = URL.createObjectURL(await blob(`${path}?format=${format}`));
  html("a", { href, download: stem + state.capabilities.formats[format] }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

async function toClipboard(text) {
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    // Over plain HTTP on another computer, browsers offer only the older way.
    const put = (event) => {
      event.clipboardData.setData("text/plain", text);
      event.preventDefault();
    };
    document.addEventListener("copy", put);
    const copied = document.execCommand("copy");
    document.removeEventListener("copy", put);
    if (!copied) throw new Problem("no-clipboard");
  }
}

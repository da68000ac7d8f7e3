// Files and text come in by dropping, pasting or choosing.

import { call, Problem, upload } from "./api.js";
import { open } from "./desk.js";
import { $, html, isField } from "./dom.js";
import { language, t } from "./messages.js";
import { ask, complain, reporting } from "./notices.js";
import { showList, showSending } from "./queue.js";
import { state } from "./state.js";

const PICTURE = /\.(jpe?g|png|tiff?|jp2|webp|hei[cf]|avif|bmp|gif)$/i;
const FORM_BYTES = 1000; // that a request needs for each file besides its content

let sent = Promise.resolve(); // one upload at a time, so that saving never waits for a connection

export function startIntake() {
  const add = reporting(addFiles);
  const hasFiles = (event) => event.dataTransfer.types.includes("Files");
  addEventListener("dragover", (event) => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    $("#drop").hidden = false;
  });
  $("#drop").addEventListener("dragleave", () => ($("#drop").hidden = true));
  addEventListener("drop", (event) => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    $("#drop").hidden = true;
    add([...event.dataTransfer.files]);
  });
  $("#files").addEventListener("change", ({ target }) => {
    add([...target.files]);
    target.value = "";
  });
  addEventListener("paste", (event) => {
    if (isField(event.target) || $("dialog")) return;
    event.preventDefault();
    const text = event.clipboardData.getData("text/plain");
    const files = [...event.clipboardData.files];
    // Word processors offer a picture of the text as well.
    const isText = !files.length || (text && event.clipboardData.types.includes("text/html"));
    if (isText) reporting(enterText)(text);
    else add(files);
  });
}

export async function enterText(given = "") {
  const box = (key, rows, value) =>
    html("label", {}, t(key), html("textarea", { rows, spellcheck: "false" }, value));
  const pages = [box("intake.titlePage", 10, given), box("intake.verso", 5)];
  const choices = { no: t("dialog.cancel"), yes: t("intake.draft") };
  const content = [html("p", {}, t("intake.textHint")), pages];
  while ((await ask(t("intake.textTitle"), content, choices)) === "yes") {
    const text = pages.map((page) => page.lastChild.value).join("\f");
    if (!text.trim()) return;
    try {
      return await show(await call("POST", "texts", { text }), true);
    } catch (error) {
      complain(error); // and ask again, with the text still there
    }
  }
}

async function addFiles(files) {
  files.sort((a, b) => stem(a).localeCompare(stem(b), language, { numeric: true }));
  const publications = await grouped(files);
  const onDesk = state.session;
  // The first upload goes on the desk, unless the cataloguer has turned to other work meanwhile.
  const isIdle = () => (!onDesk || state.session === onDesk) && !isField(document.activeElement);
  sent = sent.then(async () => {
    let first = true;
    for (const publication of publications) {
      const { name } = publication[0];
      try {
        const item = await send(publication, name);
        await show(item, first && isIdle());
        first = false;
      } catch (error) {
        complain(error, name);
      } finally {
        showSending(null);
      }
    }
  });
}

const stem = (file) => file.name.replace(/\.\w+$/, "");

/** Several pictures may be the pages of one book. */
async function grouped(files) {
  const pictures = files.filter((file) => PICTURE.test(file.name));
  const singly = (some) => some.map((file) => [file]);
  if (pictures.length < 2) return singly(files);
  const names = html(
    "ol",
    {},
    pictures.map((file) => html("li", {}, file.name)),
  );
  const choices = { no: t("dialog.cancel"), each: t("intake.each"), book: t("intake.book") };
  const title = t("intake.bookTitle", { n: pictures.length });
  const choice = await ask(title, [html("p", {}, t("intake.bookText")), names], choices);
  const others = files.filter((file) => !pictures.includes(file));
  return { each: singly(files), book: [pictures, ...singly(others)] }[choice] ?? [];
}

function send(files, name) {
  // The server refuses it too, but a browser that is cut off while sending shows no answer.
  const limit = state.capabilities.max_upload;
  if (files.reduce((sum, file) => sum + file.size + FORM_BYTES, 0) > limit) {
    throw new Problem("too-large", `the request has more than ${Math.round(limit / 2 ** 20)} MB`);
  }
  return upload(files, (share) => showSending({ name, share }));
}

async function show(item, onDesk) {
  await showList("open");
  if (onDesk) await open(item.id);
}

// Short messages that do not interrupt, and dialogs that do.

import { Problem } from "./api.js";
import { $, html, signButton } from "./dom.js";
import { errorText, t } from "./messages.js";

const SECONDS_SHOWN = 4;

/** Takes the place of the last one, and goes by itself. */
export function notify(text) {
  $("#notices .passing")?.remove();
  const notice = html("p", { class: "passing" }, text);
  $("#notices").append(notice);
  setTimeout(() => notice.remove(), SECONDS_SHOWN * 1000);
}

/** Stays until it is closed. */
export function complain(error, subject) {
  if (!(error instanceof Problem)) reportError(error);
  const text = (subject ? `${subject}: ` : "") + errorText(error);
  if ([...$("#notices").children].some((shown) => shown.firstChild.textContent === text)) return;
  const close = signButton("×", t("dialog.close"), () => notice.remove());
  const notice = html("p", { class: "error", role: "alert" }, html("span", {}, text), close);
  $("#notices").append(notice);
}

export const dismissNotices = () => $("#notices").replaceChildren();

/** For event handlers, whose errors nobody else would catch. */
export const reporting =
  (action) =>
  async (...values) => {
    try {
      await action(...values);
    } catch (error) {
      complain(error);
    }
  };

/**
 * Resolves to the key of the chosen button, or to "" after Escape. The last button is the main
 * one. A `wary` dialog focuses none, so that typing on cannot answer it.
 */
export function ask(title, content, choices, { wary = false } = {}) {
  const buttons = Object.entries(choices).map(([key, text]) =>
    html("button", { onclick: () => dialog.close(key) }, text),
  );
  const main = buttons.at(-1);
  main.classList.add("primary");
  const heading = html("h2", { tabindex: -1 }, title);
  const dialog = html(
    "dialog",
    { "aria-label": title },
    heading,
    content,
    html("footer", {}, buttons),
  );
  dialog.addEventListener("keydown", (event) => {
    const confirms = event.target.matches("input") || event.ctrlKey || event.metaKey;
    if (event.key !== "Enter" || !confirms || wary) return;
    event.preventDefault();
    event.stopPropagation();
    main.click();
  });
  document.body.append(dialog);
  dialog.showModal();
  (wary ? heading : (dialog.querySelector("textarea, input") ?? main)).focus();
  return new Promise((resolve) => {
    dialog.addEventListener("close", () => {
      dialog.remove();
      resolve(dialog.returnValue);
    });
  });
}

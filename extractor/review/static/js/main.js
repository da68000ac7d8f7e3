// Starts the parts of the page. state.js says how they hear of each other.

import { startActions } from "./actions.js";
import { get } from "./api.js";
import { startDesk } from "./desk.js";
import { html } from "./dom.js";
import { startFields } from "./fields.js";
import { startForm } from "./form.js";
import { startGrounds } from "./grounds.js";
import { startIntake } from "./intake.js";
import { startLoupe } from "./loupe.js";
import { t, translatePage } from "./messages.js";
import { ask, complain } from "./notices.js";
import { startOutput } from "./output.js";
import { startQueue } from "./queue.js";
import { startSelection } from "./selection.js";
import { anyUnsaved, resumeUnsaved } from "./session.js";
import { startSheet } from "./sheet.js";
import { kept, state } from "./state.js";
import { startViewer } from "./viewer.js";

/** Asks for the token for as long as the server wants another. */
async function capabilities() {
  for (let text = "token.text"; ; text = "token.wrong") {
    try {
      return await get("capabilities");
    } catch (error) {
      if (error.code !== "bad-token") throw error;
    }
    const input = html("input", { type: "password" });
    await ask(t("token.title"), html("label", {}, t(text), input), { yes: t("token.enter") });
    kept.set("token", input.value.replace(/[^!-~]/g, ""));
  }
}

try {
  translatePage();
  state.capabilities = await capabilities();
  startSheet();
  startViewer();
  startLoupe();
  startSelection();
  startFields();
  startForm();
  startGrounds();
  startOutput();
  startIntake();
  startActions();
  await startQueue();
  await startDesk();
  document.body.removeAttribute("aria-busy");
  resumeUnsaved();
  addEventListener("beforeunload", (event) => anyUnsaved() && event.preventDefault());
} catch (error) {
  complain(error);
}

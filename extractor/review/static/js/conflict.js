// Another tab has saved the record first. The cataloguer sees both versions and decides.

import { html } from "./dom.js";
import { alike, textOf } from "./elements.js";
import { t } from "./messages.js";
import { ask } from "./notices.js";

export async function keepMine(stored, edits) {
  const theirs = stored.draft.record;
  const shown = (value) => [value ?? []].flat().map(textOf).join("\n") || "–";
  const rows = Object.entries(edits)
    .filter(([element, mine]) => !alike(mine, theirs[element]))
    .map(([element, mine]) => [t(`element.${element}`), shown(theirs[element]), shown(mine)]);
  const row = (tag, cells) =>
    html(
      "tr",
      {},
      cells.map((cell) => html(tag, {}, cell)),
    );
  const table = html(
    "table",
    {},
    row("th", [" ", t("conflict.theirs"), t("conflict.mine")]),
    rows.map((cells) => row("td", cells)),
  );
  const content = [html("p", {}, t("conflict.text", { name: stored.name })), table];
  const choices = { theirs: t("conflict.keepTheirs"), mine: t("conflict.keepMine") };
  let choice = "";
  while (!choice) choice = await ask(t("conflict.title"), content, choices, { wary: true });
  return choice === "mine";
}

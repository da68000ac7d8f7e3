// The record as a form.

import { $, asMenu, fill, html } from "./dom.js";
import { ELEMENTS } from "./elements.js";
import { t, translated } from "./messages.js";
import { Row } from "./row.js";
import { draft, on, state } from "./state.js";

let rows = [];

export function startForm() {
  on("opened", () => {
    rows = ELEMENTS.map((element) => new Row(element));
    fill(
      $("#elements"),
      rows.map((row) => row.node),
    );
    draw({});
    $("#form").scrollTop = 0;
  });
  on("changed", draw);
  on("lit", ({ from }) => {
    const [first] = rows.filter((row) => row.light());
    if (from === "page") first?.node.scrollIntoView({ block: "nearest", behavior: "smooth" });
  });
  asMenu($("#add-element"), (name) => {
    rows.find((row) => row.element.name === name)?.show();
    offerHidden();
  });
}

/** Put the cursor in the first element to check, or else in the title. */
export function startEditing() {
  (rows.find((row) => row.toCheck) ?? rows[0]).focus();
}

/** Enter in a field: this element is right; go on to the next one to check, or leave the form. */
export async function confirmElement() {
  const field = document.activeElement;
  const position = rows.findIndex((row) => row.node.contains(field));
  const others = [...rows.slice(position + 1), ...rows.slice(0, position)];
  const next = others.find((row) => row.toCheck);
  if (next) next.focus();
  else field.blur();
  await (rows[position]?.flagged ? rows[position].check() : state.session.save());
}

function draw(how) {
  if (!draft()?.record) return;
  for (const row of rows) row.update(how);
  for (const row of rows) row.light();
  const warning = (text) => translated(text) ?? t("record.warning", { text });
  fill(
    $("#warnings"),
    draft().warnings.map((text) => html("li", {}, warning(text))),
  );
  offerHidden();
}

function offerHidden() {
  const option = ({ element: { name } }) => html("option", { value: name }, t(`element.${name}`));
  const hidden = rows.filter((row) => row.node.hidden);
  fill($("#add-element"), html("option", {}, `+ ${t("record.addElement")}`), hidden.map(option));
}

// Why a value is what it is: its printed form, the rules that shaped it, and what is in doubt.

import { $, fill, html } from "./dom.js";
import { elementOf } from "./elements.js";
import { find, language, t, translated } from "./messages.js";
import { lit, on } from "./state.js";

const percent = new Intl.NumberFormat(language, { style: "percent" }).format;

export function startGrounds() {
  on("opened changed lit", () => {
    const [evidence] = lit();
    fill(
      $("#grounds"),
      evidence ? explanation(evidence) : html("p", { class: "hint" }, t("grounds.hint")),
    );
  });
}

/** What stands under a flagged element. */
export function flagNote(evidence, hasValue) {
  const doubts = [...new Set(evidence.map((e) => e.doubt).filter(Boolean))];
  const least = Math.min(...evidence.map((e) => e.confidence), 1);
  const unsure = hasValue ? t("grounds.unsure", { share: percent(least) }) : t("grounds.missing");
  const reasons = doubts.map(
    (doubt) => translated(doubt) ?? html("span", { title: doubt }, t("grounds.proposed")),
  );
  const printed = [...new Set(evidence.map((e) => e.printed).filter(Boolean))].join(" · ");
  const rules = [...new Set(evidence.flatMap((e) => e.rules))];
  const cited = rules.map((rule) => html("abbr", { title: gist(rule) }, rule));
  return [
    html(
      "span",
      { class: "reason" },
      doubts.length ? reasons.map((reason) => [reason, " "]) : unsure,
    ),
    printed && printedForm(printed),
    rules.length > 0 && html("span", { class: "cited" }, "RDA", cited),
  ];
}

function explanation({ element, printed, page, confidence, rules }) {
  const { colour } = elementOf(element);
  const origin = [
    page && t("page.short", { n: page }),
    confidence < 1 && t("grounds.sure", { share: percent(confidence) }),
  ];
  return [
    html(
      "p",
      { class: "head" },
      html("strong", { colour }, t(`element.${element}`)),
      printed ? printedForm(printed) : html("span", { class: "printed" }, t("grounds.supplied")),
      html("small", {}, origin.filter(Boolean).join(" · ")),
    ),
    html(
      "p",
      { class: "rules" },
      rules.map((rule) => [html("b", {}, `RDA ${rule}`), ` ${gist(rule)} `]),
    ),
  ];
}

/** With the line ends marked as in a bibliographical transcription. */
function printedForm(printed) {
  const text = printed.replaceAll("\n", " | ");
  return html(
    "span",
    { class: "printed", title: text },
    `${t("grounds.printed")} `,
    html("samp", {}, text),
  );
}

/** Of the rule, or else of the section that it is part of. */
function gist(rule) {
  return find(`rule.${rule}`) ?? (rule.includes(".") ? gist(rule.replace(/\.[^.]*$/, "")) : "");
}

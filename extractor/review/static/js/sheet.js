// Draws a page: its picture, or its words where it has none, and the outlines of the elements.

import { $, fill, svg } from "./dom.js";
import { elementOf } from "./elements.js";
import { t } from "./messages.js";
import { draft, light, lit, on, state } from "./state.js";

const HEIGHT = 1000; // of a page, in the units of the drawing
const OUTLINE_GAP = 2;
const TEXT_MARGIN = 24;
const LEAST_TEXT_WIDTH = 300; // so that a few words are not blown up

let outlines = []; // each {evidence, node}

export function startSheet() {
  on("page", drawPage);
  on("page changed", drawOutlines);
  on("lit", lightOutlines);
  $("#sheet").addEventListener("pointermove", (event) => {
    const point = pointOf(event);
    const under = outlines.filter(
      ({ evidence }) => isOutlined(evidence) && evidence.boxes.some((box) => touches(box, point)),
    );
    light("pointed", event.buttons ? [] : under.map(({ evidence }) => evidence), "page");
  });
  $("#sheet").addEventListener("pointerleave", () => light("pointed", [], "page"));
}

/** Where the pointer is, as a box of no size in fractions of the page. */
export function pointOf({ clientX, clientY }) {
  const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(
    $("#sheet").getScreenCTM().inverse(),
  );
  const point = [x / (HEIGHT * (state.page?.aspect ?? 1)), y / HEIGHT];
  return [...point, ...point];
}

export function touches(a, b, gap = OUTLINE_GAP / HEIGHT) {
  return a[0] - gap <= b[2] && b[0] <= a[2] + gap && a[1] - gap <= b[3] && b[1] <= a[3] + gap;
}

export function enclosing(boxes) {
  return [Math.min, Math.min, Math.max, Math.max].map((pick, i) =>
    pick(...boxes.map((box) => box[i])),
  );
}

/** The attributes of a rectangle around a box. */
export function around([left, top, right, bottom], gap = 0) {
  const across = HEIGHT * state.page.aspect;
  return {
    x: left * across - gap,
    y: top * HEIGHT - gap,
    width: (right - left) * across + 2 * gap,
    height: (bottom - top) * HEIGHT + 2 * gap,
  };
}

function drawPage() {
  const { page } = state;
  $("#sheet").style.visibility = page ? "" : "hidden";
  if (!page) return fill($("#sheet"));
  const whole = around([0, 0, 1, 1]);
  const view = page.picture || !page.words.length ? whole : aroundText(page.words);
  $("#sheet").setAttribute("viewBox", `${view.x} ${view.y} ${view.width} ${view.height}`);
  $("#sheet").ariaLabel = `${t("page.page")} ${page.number}`;
  fill(
    $("#sheet"),
    page.picture
      ? svg("image", { href: page.picture, preserveAspectRatio: "none", ...whole })
      : page.words.map(typeset),
    svg("g", { id: "outlines" }),
    svg(
      "g",
      { id: "words" },
      page.words.map(({ box, text }) => svg("rect", { ...around(box, 1), "data-word": text })),
    ),
    svg("rect", { id: "band" }),
  );
}

function aroundText(words) {
  const view = around(enclosing(words.map(({ box }) => box)), TEXT_MARGIN);
  const wider = Math.max(LEAST_TEXT_WIDTH - view.width, 0);
  return { ...view, x: view.x - wider / 2, width: view.width + wider };
}

function typeset({ text, box }) {
  const { x, y, width, height } = around(box);
  const fit = { textLength: width, lengthAdjust: "spacingAndGlyphs" };
  return svg("text", { x, y: y + 0.8 * height, "font-size": height, ...fit }, text);
}

const isOutlined = ({ element, value }) => value && !elementOf(element).derived;

function drawOutlines() {
  outlines = [];
  if (!state.page || state.page.id !== state.session?.item.id) return;
  const { evidence: all, review } = draft();
  for (const evidence of all.filter(({ page }) => page === state.page.number)) {
    const { element, boxes } = evidence;
    const kinds = [
      isOutlined(evidence) ? "outline" : "outline unseen",
      review.includes(element) && "flagged",
    ];
    const attributes = { class: kinds.filter(Boolean).join(" "), "data-element": element };
    const rectangles = boxes.map((box) => svg("rect", { ...around(box, OUTLINE_GAP), rx: 3 }));
    const node = svg("g", { ...attributes, colour: elementOf(element).colour }, rectangles);
    outlines.push({ evidence, node });
  }
  fill(
    $("#outlines"),
    outlines.map(({ node }) => node),
  );
  lightOutlines({});
}

function lightOutlines({ from }) {
  for (const { evidence, node } of outlines) node.classList.toggle("lit", lit().includes(evidence));
  if (from === "record")
    $("#outlines .lit")?.scrollIntoView({ block: "nearest", inline: "nearest" });
}

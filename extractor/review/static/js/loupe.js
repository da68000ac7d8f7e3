// Small print, as on a verso, is shown enlarged while its value is pointed at.

import { $, fill, svg } from "./dom.js";
import { around, enclosing } from "./sheet.js";
import { lit, on, state } from "./state.js";

const SMALL = 11; // pixels that a line is high on the screen
const ENLARGED = 20;
const MOST_HEIGHT = 150;
const LEAST_GAIN = 1.25;
const CONTEXT = 12; // around the words, in the units of the drawing

export function startLoupe() {
  let wanted = true;
  on("lit", ({ from }) => (wanted = from ? from === "record" : wanted));
  on("lit page changed", () => draw(wanted ? lit()[0] : null));
  $("#stage").addEventListener("pointermove", () => draw(null)); // it would hide words
}

function draw(evidence) {
  const loupe = $("#loupe");
  loupe.toggleAttribute("hidden", true);
  if (!state.page?.picture || evidence?.page !== state.page.number || !evidence.boxes.length)
    return;
  const whole = around([0, 0, 1, 1]);
  const words = enclosing(evidence.boxes);
  const view = around(words, CONTEXT);
  const line = Math.max(...evidence.boxes.map((box) => around(box).height));
  const shown = $("#sheet").getBoundingClientRect().height / whole.height;
  const room = $("#stage").clientWidth - 2 * CONTEXT;
  const scale = Math.min(ENLARGED / line, room / view.width, MOST_HEIGHT / view.height);
  if (line * shown > SMALL || scale < shown * LEAST_GAIN) return;
  loupe.setAttribute("viewBox", `${view.x} ${view.y} ${view.width} ${view.height}`);
  loupe.style.width = `${view.width * scale}px`;
  loupe.classList.toggle("above", words[3] > 0.6);
  fill(loupe, svg("image", { href: state.page.picture, preserveAspectRatio: "none", ...whole }));
  loupe.toggleAttribute("hidden", false);
}

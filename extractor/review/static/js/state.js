// What the parts of the page share, and the events by which they hear of each other.
//
//   opened   another item is on the desk, or none     changed  its record or status changed
//   saving   its edits were sent, saved or held up    stored   any item changed on the server
//   lit      other evidence is pointed at             page     another page is drawn
//   listed   the queue was loaded

export const state = {
  capabilities: null,
  session: null, // of the item on the desk
  page: null, // that is drawn
  pointed: [], // evidence under the mouse
  focused: [], // evidence of the field with the cursor
};

const listeners = {};

export function on(events, listener) {
  for (const event of events.split(" ")) (listeners[event] ??= []).push(listener);
}

export function emit(event, detail = {}) {
  for (const listener of listeners[event] ?? []) listener(detail);
}

on("changed", () => (state.pointed = [])); // it was evidence of the last revision

export const draft = () => state.session?.item.draft;

let latest = "pointed"; // of mouse and cursor, the one that moved last prevails

export const lit = () => [state[latest], state.pointed, state.focused].find((e) => e.length) ?? [];

/** `how` is "pointed" or "focused"; `from` is "record" or "page", or nothing for a redrawing. */
export function light(how, evidence, from) {
  const same =
    evidence.length === state[how].length && evidence.every((e, i) => e === state[how][i]);
  state[how] = evidence;
  if (same) return;
  if (from) latest = how;
  emit("lit", { how, from });
}

/** The browser's storage, which may be full or switched off. */
export const kept = {
  get: (key) => attempt(() => JSON.parse(localStorage.getItem(PREFIX + key))),
  set: (key, value) => attempt(() => localStorage.setItem(PREFIX + key, JSON.stringify(value))),
  drop: (key) => attempt(() => localStorage.removeItem(PREFIX + key)),
  keys: (start) =>
    (attempt(() => Object.keys(localStorage)) ?? [])
      .filter((key) => key.startsWith(PREFIX + start))
      .map((key) => key.slice((PREFIX + start).length)),
};

const PREFIX = "titelblatt.1."; // with the version of what is stored

function attempt(step) {
  try {
    return step();
  } catch {
    return null;
  }
}

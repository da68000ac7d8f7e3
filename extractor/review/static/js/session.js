// The work on one item. Its requests go out one after the other, each on the last revision, and
// an edit stays in the browser's storage until the server has it.

import { call, get, Problem } from "./api.js";
import { keepMine } from "./conflict.js";
import { alike } from "./elements.js";
import { complain } from "./notices.js";
import { emit, kept, state } from "./state.js";

const TYPING_PAUSE = 200; // milliseconds
const RETRY_PAUSE = 1500;
const UNSAVED = "unsaved.";
const PASSING_FAULTS = ["offline", "server-fault", "cannot-store", "bad-token"];

const sessions = new Map();

export async function sessionOf(id) {
  const known = sessions.get(id);
  if (known) {
    known.refresh().catch(() => {}); // what is known will do until then
    return known;
  }
  const item = await get(`items/${id}`);
  if (!sessions.has(id)) sessions.set(id, new Session(item));
  return sessions.get(id);
}

/** Send what an earlier visit could not. */
export function resumeUnsaved() {
  for (const id of kept.keys(UNSAVED)) sessionOf(id).catch(() => {});
}

export const anyUnsaved = () => [...sessions.values()].some((session) => session.fault);

class Session {
  #revision; // on which the edits are based
  #edits = {};
  #last = Promise.resolve();
  #timer;
  #foreignChanges = 0;
  fault = null; // why the edits could not be saved

  constructor(item) {
    const unsaved = kept.get(UNSAVED + item.id);
    this.item = item;
    this.#revision = unsaved?.revision ?? item.revision;
    if (unsaved) this.edit(unsaved.edits);
  }

  get record() {
    return { ...this.item.draft.record, ...this.#edits };
  }

  get unsaved() {
    return Object.keys(this.#edits).length > 0;
  }

  edit(elements) {
    this.#edits = { ...this.#edits, ...elements };
    this.#remember();
    this.#saveAfter(TYPING_PAUSE);
  }

  save() {
    return this.#inTurn(() => this.#sendEdits());
  }

  /** A change other than typing. It is refused if the item has changed elsewhere. */
  act(method, action, body = {}) {
    const seen = this.#foreignChanges;
    return this.#inTurn(async () => {
      await this.#sendEdits();
      if (this.#foreignChanges > seen) throw new Problem("changed-elsewhere");
      const path = `items/${this.item.id}${action && `/${action}`}`;
      try {
        this.#take(await call(method, path, { ...body, revision: this.#revision }));
      } catch (error) {
        if (error.code !== "conflict") throw error;
        await this.#fetch();
        throw new Problem("changed-elsewhere");
      }
    });
  }

  remove() {
    return this.#inTurn(async () => {
      await call("DELETE", `items/${this.item.id}?revision=${this.#revision}`);
      this.#edits = {};
      this.#remember();
      sessions.delete(this.item.id);
    });
  }

  refresh() {
    return this.#inTurn(() => this.#fetch());
  }

  async #fetch() {
    const item = await get(`items/${this.item.id}`);
    // Under unsaved edits the revision stays, so that saving them shows the conflict.
    if (item.revision === this.item.revision || this.unsaved) return;
    this.#foreignChanges++;
    this.#take(item);
  }

  #inTurn(step) {
    const result = this.#last.then(step);
    this.#last = result.catch(() => {});
    return result;
  }

  #saveAfter(pause) {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.save().catch(() => {}), pause);
  }

  async #sendEdits() {
    while (this.unsaved) {
      try {
        await this.#send(this.#edits);
      } catch (error) {
        if (PASSING_FAULTS.includes(error.code)) this.#saveAfter(RETRY_PAUSE);
        else complain(error, this.item.name);
        this.fault = error;
        this.#remember();
        throw error;
      }
    }
  }

  async #send(record) {
    const path = `items/${this.item.id}`;
    try {
      const item = await call("PATCH", path, { revision: this.#revision, record });
      const typedSince = Object.entries(this.#edits).filter(
        ([key, value]) => value !== record[key],
      );
      this.#edits = Object.fromEntries(typedSince);
      this.#take(item, { typed: true });
    } catch (error) {
      if (error.code !== "conflict") throw error;
      await this.#settle(await get(path));
    }
  }

  /** Edits that the server already has are no conflict: only its answer was lost. */
  async #settle(stored) {
    const edits = Object.entries(this.#edits);
    const same = edits.every(([key, value]) => alike(value, stored.draft.record[key]));
    if (!same) this.#foreignChanges++;
    if (same || !(await keepMine(stored, this.#edits))) this.#edits = {};
    this.#take(stored);
  }

  #take(item, how = {}) {
    this.item = item;
    this.#revision = item.revision;
    this.fault = null;
    this.#remember();
    if (state.session === this) emit("changed", how);
    emit("stored");
  }

  #remember() {
    const key = UNSAVED + this.item.id;
    if (this.unsaved) kept.set(key, { revision: this.#revision, edits: this.#edits });
    else kept.drop(key);
    emit("saving");
  }
}

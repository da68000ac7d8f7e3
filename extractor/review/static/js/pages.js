// Pages with their pictures. Reading one may take the server seconds, and a browser has only six
// connections, so few are asked for at a time and a page that is no longer wanted is skipped.

import { blob, get } from "./api.js";

const KEPT = 12;
const AT_A_TIME = 3;

const pages = new Map(); // "item/number" -> the promise of a page, the last used last
const underWay = new Set();

/** Null if `isWanted` turned false before its turn came. */
export async function loadPage(id, number, isWanted = () => true) {
  const key = `${id}/${number}`;
  while (!pages.has(key) && underWay.size >= AT_A_TIME) {
    await Promise.race(underWay);
    if (!isWanted()) return null;
  }
  const page = pages.get(key) ?? request(id, number, key);
  pages.delete(key);
  pages.set(key, page);
  if (pages.size > KEPT) forget(pages.keys().next().value);
  return page;
}

export async function prefetchPage(id, number) {
  await Promise.all(underWay);
  if (underWay.size < AT_A_TIME - 1) await loadPage(id, number).catch(() => {});
}

/** A new title page is read with more care, which may change its words. */
export function forgetPages(id) {
  for (const key of pages.keys()) if (key.startsWith(`${id}/`)) forget(key);
}

function request(id, number, key) {
  const load = async () => {
    const path = `items/${id}/pages/${number}`;
    const page = await get(path);
    const picture = page.has_picture && URL.createObjectURL(await blob(`${path}/picture`));
    const words = page.lines.flatMap((words, line) =>
      words.map((w, word) => ({ ...w, line, word })),
    );
    return { ...page, id, picture, words };
  };
  const page = load();
  const done = page.catch(() => pages.delete(key)).then(() => underWay.delete(done));
  underWay.add(done);
  return page;
}

function forget(key) {
  pages.get(key).then(
    ({ picture }) => picture && URL.revokeObjectURL(picture),
    () => {},
  );
  pages.delete(key);
}

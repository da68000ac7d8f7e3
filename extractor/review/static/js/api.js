// Calls to the JSON API. A refusal becomes a Problem with the server's code.

import { kept } from "./state.js";

export class Problem extends Error {
  /** Without a message, the text is looked up by the code. */
  constructor(code, message = "") {
    super(message);
    this.code = code;
  }
}

export async function call(method, path, body) {
  const response = await request(method, path, body);
  return response.status === 204 ? null : response.json().catch(offline);
}

export const get = (path) => call("GET", path);

export const blob = async (path) => (await request("GET", path)).blob().catch(offline);

/** Not by fetch, which cannot tell how much has been sent. */
export function upload(files, onProgress) {
  const form = new FormData();
  for (const file of files) form.append("files", file);
  return new Promise((resolve, reject) => {
    const request = Object.assign(new XMLHttpRequest(), { responseType: "json" });
    request.open("POST", "api/items");
    for (const header of Object.entries(authorisation())) request.setRequestHeader(...header);
    request.upload.onprogress = (event) => onProgress(event.loaded / event.total);
    request.onerror = () => reject(new Problem("not-sent"));
    request.onload = () =>
      request.status < 300 ? resolve(request.response) : reject(problem(request.response));
    request.send(form);
  });
}

async function request(method, path, body) {
  const headers = { ...authorisation(), ...(body && { "Content-Type": "application/json" }) };
  const options = { method, headers, body: body && JSON.stringify(body) };
  const response = await fetch(`api/${path}`, options).catch(offline);
  if (!response.ok) throw problem(await response.json().catch(() => null));
  return response;
}

function authorisation() {
  const token = kept.get("token");
  return token ? { Authorization: `Bearer ${token}` } : {};
}

function problem(answer) {
  return new Problem(answer?.error?.code ?? "server-fault", answer?.error?.message);
}

function offline() {
  throw new Problem("offline");
}

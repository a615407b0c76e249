// Asking the server.

import { say } from "./strings.js";

const TOO_LARGE = 413;

export async function post(path, fields, signal) {
  // Half of an emoji, as a cut may leave, is not text.
  const text = fields.text.replace(/\p{Surrogate}/gu, "\ufffd");
  const body = JSON.stringify({ ...fields, text });
  const headers = { "Content-Type": "application/json" };
  const response = await fetch(path, { method: "POST", headers, body, signal }).catch((error) => {
    throw error.name === "AbortError" ? error : new Error(say("unreachable"));
  });
  if (response.status === TOO_LARGE) throw new Error(say("tooLong"));
  if (!response.ok) throw new Error((await response.json()).error);
  return response;
}

/** A function that asks one route. Each call cancels the last, whose answer is out of date. */
export function latest(path) {
  let controller = new AbortController();
  return async (fields) => {
    controller.abort();
    controller = new AbortController();
    const language = document.documentElement.lang;
    return (await post(path, { ...fields, language }, controller.signal)).json();
  };
}

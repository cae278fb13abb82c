import { at, errorAt, issue } from "saywhy";

/** Resolves to the server's response, or to an error of our own when there is none. */
export const post = (url, body, language) =>
  fetch(url, {
    method: "POST",
    headers: { "content-type": "application/json", "accept-language": language },
    body: JSON.stringify(body),
    signal: AbortSignal.timeout(10_000),
  }).catch(() => errorAt([], issue("server-unreachable")));

/** Asks about the fields that the page could find no fault with, so that the reader learns everything at once. */
export function lookUp(formData, errors, language) {
  const names = ["email", "voucher"].filter((name) => formData.get(name).trim() && !at(errors, name).length);
  const fields = Object.fromEntries(names.map((name) => [name, formData.get(name)]));
  return names.length ? post("/api/lookup", fields, language) : undefined;
}

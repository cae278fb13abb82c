import { at, deserialize, errorAt, issue, merge } from "saywhy";

/** Resolves to the server's errors as a tree, which is empty when it found none. */
async function post(url, body, language) {
  try {
    const response = await fetch(url, {
      method: "POST",
      headers: { "content-type": "application/json", "accept-language": language },
      body: JSON.stringify(body),
      signal: AbortSignal.timeout(10_000),
    });
    return response.ok ? merge() : deserialize(await response.json());
  } catch {
    return errorAt([], issue("server-unreachable"));
  }
}

export const placeOrder = (order, language) => post("/api/orders", order, language);

/** Asks about the fields that the page could find no fault with, so that the reader learns everything at once. */
export function lookUp(formData, errors, language) {
  const names = ["email", "voucher"].filter((name) => formData.get(name).trim() && !at(errors, name).length);
  const fields = Object.fromEntries(names.map((name) => [name, formData.get(name)]));
  return names.length ? post("/api/lookup", fields, language) : merge();
}

import { engineOf } from "../engine/engine-of";
import { demand, demandCount } from "../errors/mistake";
import type { HttpOptions } from "./options";
import { PARTS, type Part, type RequestSchemas } from "./parts";

/** Stops at a mistake in a route when it is declared, rather than at its first request. */
export function demandRoute(schemas: RequestSchemas, options: Partial<HttpOptions<never>> = {}): void {
  for (const [name, schema] of Object.entries(schemas)) {
    demand(PARTS.includes(name as Part), `expected schemas by part (${PARTS.join(", ")}), but got "${name}"`);
    if (schema !== undefined) engineOf(schema);
  }
  const { maxBytes, status = 422 } = options;
  if (maxBytes !== undefined) demandCount("maxBytes", maxBytes);
  demand(Number.isInteger(status) && status >= 200 && status <= 599, "status needs an HTTP status from 200 to 599");
}

export function demandLocalizer(options: Partial<HttpOptions<never>> | undefined): void {
  demand(options?.localizer?.for, "the options need a localizer, from createLocalizer() in saywhy/fluent");
}

import * as s from "saywhy";
import { createLocalizer } from "saywhy/fluent";
import { loadMessages } from "saywhy/fluent/node";
import de from "saywhy/locales/de";

interface Context {
  subscribers: { has(email: string): Promise<boolean> };
}

const notSubscribed = s.customAsync(
  async (email: string, { context }: s.RuleInfo<Context>) =>
    (await context.subscribers.has(email)) ? s.issue("subscribed") : undefined,
  { codes: ["subscribed"] },
);

const NewSubscriber = s.checked(
  s.object({
    name: s.string(s.trim(), s.notBlank(), s.maxLength(256), s.forbiddenCharacters('/()"<>\\{}')),
    email: s.string(s.trim(), s.toLowerCase(), s.email(), notSubscribed),
  }),
  "NewSubscriber",
);

const stored = new Set<string>();
const context: Context = { subscribers: { has: async (email) => stored.has(email) } };

/** It checks nothing, since no unchecked value can reach it. */
function subscribe(subscriber: s.Checked<{ name: string; email: string }, "NewSubscriber">): void {
  stored.add(subscriber.email);
  console.log(`Subscribed ${subscriber.name}.`);
}

export function skipValidation(): void {
  // @ts-expect-error: a literal is not checked
  subscribe({ name: "", email: "" });
}

const localizer = createLocalizer({ locales: [de], messages: loadMessages("examples/subscriber/locales") });

for (const [language, input] of [
  ["en", { name: " Ada ", email: "ada@example.org" }],
  ["en", { name: "<Ada>", email: "ADA@example.org" }],
  ["de", { name: " ", email: "ada@example.org" }],
] as const) {
  const result = await s.validateAsync(NewSubscriber, input, { context });
  if (result.ok) subscribe(result.value);
  else console.log(s.formatText(result.errors, localizer.for(language)));
}

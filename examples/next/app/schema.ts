import * as s from "saywhy";

const isFree = s.customAsync(async (email: string) => (email === "taken@example.com" ? s.issue("taken") : undefined), {
  codes: ["taken"],
});

export const PLANS = ["free", "team"] as const;

export const Signup = s.object({
  email: s.string(s.notBlank(), s.email(), isFree),
  password: s.string(s.secret(), s.notBlank(), s.minLength(10)),
  plan: s.oneOf(PLANS),
  budget: s.optional(s.number(s.min(9.9))),
  terms: s.boolean(s.accepted()),
});

export type Field = keyof s.Infer<typeof Signup>;

import * as s from "saywhy";

const Job = s.object(
  { employer: s.string(s.notBlank()), from: s.string(s.isoDate()), until: s.optional(s.string(s.isoDate())) },
  s.greaterThan("until", "from"),
);

export const schema = s.object(
  {
    firstName: s.string(s.notBlank()),
    lastName: s.string(s.lengthBetween(2, 40)),
    dateOfBirth: s.string(s.isoDate(), s.past()),
    website: s.optional(s.string(s.url())),
    role: s.oneOf(["developer", "designer"]),
    skills: s.array(s.oneOf(["front_end", "back_end", "research"]), s.minItems(1), s.maxItems(2)),
    jobs: s.array(Job, s.maxItems(2)),
    start: s.string(s.isoDate(), s.onOrAfter("2030-03-01")),
    salary: s.number(s.min(25000, { currency: "EUR" })),
    cv: s.file(s.minFileSize(1), s.maxFileSize(5_000_000), s.fileType(["application/pdf", ".docx"])),
    certificates: s.optional(s.array(s.file(s.fileType(["application/pdf", "image/*"])), s.maxItems(2))),
    portfolio: s.optional(s.file()),
    relocate: s.boolean(),
    password: s.string(s.minLength(12), s.password({ digit: true })),
    confirmPassword: s.string(),
    consent: s.literal(true),
  },
  s.requiredIf("portfolio", "role", "designer"),
  s.same("confirmPassword", "password"),
);

const pdf = (size) => new File([new Uint8Array(size)], "a.pdf", { type: "application/pdf" });
const text = new File(["a"], "a.txt", { type: "text/plain" });
const job = { employer: "Kern GmbH", from: "2020-01-01" };

export const good = {
  firstName: "Ada",
  lastName: "Kern",
  dateOfBirth: "1990-05-17",
  role: "developer",
  skills: ["research"],
  jobs: [job],
  start: "2030-04-01",
  salary: 60000,
  cv: pdf(1),
  relocate: false,
  password: "seven long words 7",
  confirmPassword: "seven long words 7",
  consent: true,
};

export const mistakes = [
  { ...Object.fromEntries(Object.keys(good).map((key) => [key, undefined])), jobs: [{}] },
  {
    lastName: "K",
    dateOfBirth: "2990-05-17",
    website: "kern",
    role: "designer",
    skills: ["front_end", "back_end", "research"],
    jobs: [job, { ...job, until: "2019-01-01" }, { ...job, from: "2020-02-30" }],
    start: "2030-02-01",
    salary: 2500,
    cv: pdf(0),
    certificates: [pdf(1), text, pdf(1)],
    password: "short",
    consent: false,
  },
  { role: "boss", skills: ["juggling"], cv: pdf(5_000_001), confirmPassword: "another" },
  { cv: text },
];

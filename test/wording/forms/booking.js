import * as s from "saywhy";

const Guest = s.object({ name: s.string(s.notBlank()), age: s.number(s.integer(), s.min(0), s.max(120)) });

const Room = s.object({
  type: s.oneOf(["single", "double", "suite"]),
  guests: s.array(Guest, s.minItems(1), s.maxItems(2)),
});

export const schema = s.object(
  {
    arrival: s.string(s.isoDate(), s.future({ orToday: true })),
    departure: s.string(s.isoDate()),
    checkIn: s.string(s.timeOfDay(), s.onOrAfter("14:00"), s.before("22:00")),
    rooms: s.array(Room, s.minItems(1)),
    board: s.oneOf([0, 1, 2]),
    pickUp: s.optional(
      s.date(s.onOrAfter(new Date("2990-03-01T00:00Z")), s.before(new Date("2990-03-08T17:29:01.941Z"))),
    ),
    spa: s.optional(s.string(s.isoDuration(), s.maxDuration("PT1H30M"))),
    email: s.optional(s.string(s.email())),
    phone: s.optional(s.string()),
  },
  s.greaterThan("departure", "arrival"),
  s.requiredWithout("phone", ["email"]),
);

const guest = { name: "Ada Kern", age: 40 };

export const good = {
  arrival: "2990-03-01",
  departure: "2990-03-08",
  checkIn: "15:00",
  rooms: [{ type: "single", guests: [guest] }],
  board: 1,
  email: "ada@example.com",
};

export const mistakes = [
  { arrival: undefined, departure: undefined, checkIn: undefined, rooms: [], board: undefined, email: undefined },
  {
    departure: "2990-02-01",
    checkIn: "09:00",
    rooms: [
      { guests: [{ age: -1 }] },
      { type: "tent", guests: [{ age: 130 }, { name: "Bo" }, guest] },
      { type: "suite", guests: [] },
    ],
    board: 3,
    pickUp: new Date("2990-02-01T10:00Z"),
    spa: "PT2H",
  },
  { arrival: "2020-01-01", checkIn: "23:00", pickUp: new Date("2990-04-01T10:00Z") },
  { checkIn: "noon" },
];

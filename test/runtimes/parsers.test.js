import { expect, test } from "vitest";
import { parsersJob } from "./parsers.js";

test("each peer does its job", () => {
  const format = (name) => ({
    name,
    read: {
      name: "Zoë",
      id: "1152921504606846977",
      opened: "2001-09-09T01:46:40.000Z",
      rooms: [{ size: 1.5 }, { size: 2 }],
    },
    invalid: ["rooms 1 size min"],
    broken: ["malformed"],
    repeated: [expect.stringMatching(name === "TOML" ? /repeated|malformed/ : /^name repeated$/)],
  });
  expect(parsersJob()).toEqual({
    formats: ["YAML", "TOML", "XML", "MessagePack", "CBOR"].map(format),
    phones: [true, false],
  });
});

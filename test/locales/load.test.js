import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import * as s from "saywhy";
import { createLocalizer } from "saywhy/fluent";
import { loadMessages } from "saywhy/fluent/node";
import de from "saywhy/locales/de";
import pseudo from "saywhy/locales/en-XA";
import { describe, expect, test } from "vitest";
import { APP_FOLDER } from "../cli/app-folder.js";
import { folderWith } from "../cli/support.js";

const SOURCE = "# Größen\nfield-size = Größe\n    .required = Wählen Sie eine Größe.\n";
const utf16 = (text) => Buffer.from(text, "utf16le");

describe("loadMessages", () => {
  test("reads <tag>.ftl and <tag>/*.ftl, and nothing else", () => {
    const folder = folderWith({
      "DE.ftl": "a = 1",
      "de/b.ftl": "b = 2",
      "pt_BR.FTL": "a = 3",
      "zh_hant/a.ftl": "a = 4",
      "._de.ftl": "\0\u0005",
      "notes/read.md": "",
    });
    const expected = { de: ["a = 1", "b = 2"], "pt-BR": ["a = 3"], "zh-Hant": ["a = 4"] };
    expect(loadMessages(folder)).toEqual(expected);
    expect(loadMessages(pathToFileURL(folder))).toEqual(expected);
  });

  test.each(
    Object.entries({
      "a byte-order mark": `\ufeff${SOURCE}`,
      "a mark where two files were joined": SOURCE.replace("field", "\ufefffield"),
      "UTF-16LE": utf16(`\ufeff${SOURCE}`),
      "UTF-16BE": utf16(`\ufeff${SOURCE}`).swap16(),
      "UTF-16LE without a mark": utf16(SOURCE),
      "UTF-16BE without a mark": utf16(SOURCE).swap16(),
      "CR LF": SOURCE.replaceAll("\n", "\r\n"),
      CR: SOURCE.replaceAll("\n", "\r"),
      "decomposed Unicode": SOURCE.normalize("NFD"),
    }),
  )("a file with %s loads like a clean one", (_, content) => {
    expect(loadMessages(folderWith({ "de.ftl": content }))).toEqual({ de: [SOURCE] });
  });

  test.each([
    [
      "de.ftl",
      Buffer.from(`a = b\r\n${SOURCE}`, "latin1"),
      ", line 2: this is not UTF-8, but probably a legacy code page",
    ],
    ["de.ftl", SOURCE.replace("    ", "\t"), ", line 3: indent with spaces, not a tab"],
    ["de.ftl", utf16(`\ufeff${SOURCE}`).subarray(0, -1), ", line 1: this is damaged UTF-16"],
    ["de.ftl", Buffer.from([0xff, 0xfe, 0, 0, 0x61, 0, 0, 0]), ", line 1: this is UTF-32"],
    ["de/forms.ftl", "a = 1\n\nb = { $x", ", line 3: syntax error"],
    ["fr.ftl", "a\u00a0= 1", ', line 1: syntax error: "a<no-break or wide space>= 1"'],
    ["app-errors.ftl", SOURCE, ": name this file after its language"],
    ["de-old.ftl", SOURCE, ": name this file after its language"],
  ])("%#: a fault in %s is named, with its place", (name, content, cause) => {
    const folder = folderWith({ [name]: content });
    expect(() => loadMessages(folder)).toThrow(join(folder, name) + cause);
  });

  test("reads nested folders on request, once each", () => {
    const folder = folderWith({ "de/a.ftl": "a = 1", "de/forms/deep/b.ftl": "b = 2", "notes/old/c.ftl": "c = 3" });
    symlinkSync(join(folder, "de"), join(folder, "de/forms/again"), "junction");
    expect(loadMessages(folder)).toEqual({ de: ["a = 1"] });
    expect(loadMessages(folder, { nested: true })).toEqual({ de: ["a = 1", "b = 2"] });
  });

  test("with a prefix, an app's folder words errors only by the ids that have it", () => {
    const folder = folderWith(APP_FOLDER);
    expect(() => loadMessages(folder)).toThrow(`${join(folder, "oc/main.ftl")}, line 4: syntax error`);
    const prefix = "saywhy-";
    const t = createLocalizer({ locales: [de], prefix, messages: loadMessages(folder, { prefix, nested: true }) }).for(
      "de",
    );
    expect(t(s.issue("email"), [])).toContain("name@example.com");
    expect(t(s.issue("sold-out"), [])).toBe("Im Kiosk-Laden ist das ausverkauft.");
    expect(t.label(["tip"])).toBe("Trinkgeld");
  });

  test("with a prefix, a broken entry that has it is still an error", () => {
    const folder = folderWith({ "de.ftl": "a = {\nsaywhy-b = {" });
    expect(() => loadMessages(folder, { prefix: "saywhy-" })).toThrow("line 2: syntax error");
  });

  test("with onError the rest loads", () => {
    const folder = folderWith({ "de.ftl": Buffer.from(SOURCE, "latin1"), "fr.ftl": "a = 1" });
    const errors = [];
    expect(loadMessages(folder, { onError: (error) => errors.push(error) })).toEqual({ fr: ["a = 1"] });
    expect(errors).toMatchObject([{ file: join(folder, "de.ftl"), tag: "de", line: 1 }]);
  });
});

describe("en-XA", () => {
  const localizer = createLocalizer({ locales: [pseudo], messages: { en: "odd = Odd { $name }\nfield-city = City" } });
  const t = localizer.for("en-XA");

  test("accents built-in messages, the user's own and labels, but not params", () => {
    expect(t(s.issue("min", { min: 3 }), [])).toBe("Éñţééŕ 3 óóŕ ɱóóŕéé.");
    expect(t(s.issue("odd", { name: "Ada" }), [])).toBe("Óðð Ada");
    expect(t.label(["city"])).toBe("Çííţý");
  });

  test("leaves plain what has no translation", () => {
    expect([t.label(["shoeSize"]), t(s.issue("odd", {}, { message: "Fixed" }), [])]).toEqual(["Shoe size", "Fixed"]);
  });

  test.each(["en", "en-US", "tlh", ""])("is not given to a reader who asks for %j", (wanted) => {
    expect(localizer.for(wanted).locale).toBe("en");
  });
});

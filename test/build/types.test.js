import { readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { folderWith, root, saywhy } from "../cli/support.js";

const MESSAGES = `odd-team =
    { $count ->
        [one] { $label } has one member.
       *[other] { $name } has { $count } members.
    }
    .with-captain = Ask { $captain }.
taken = Taken.
field-email = Email
    .dative = the email
    .blocked = Blocked for { $label-dative } since { $since }.
`;

const PROGRAM = `import { custom, customAsync, fields, type Issue, issue, object, string } from "saywhy";
import type { Localizer } from "saywhy/fluent";
import localizer from "./built/all.js";
import en from "./built/en.js";
import { load } from "./built/index.js";

const said: string[] = [en({ labelled: true }), await load(["de"]), localizer.for("de")].map((t) => t(issue("taken"), []));
issue("min-length", { min: 3, unit: "bytes" }, { params: { more: 1 } });
issue("before", { limit: new Date() });
issue("min", { min: 1n });
issue("equals", { expected: [1, "a"] });
issue("email");
issue("odd-team", { count: 3, name: "Reds", captain: undefined });
issue("blocked", { since: new Date() });
issue("anything", { at: 1 }, { message: ({ at }) => \`\${at}\` });
declare const plain: Issue;
string(custom((text) => (text.length ? issue("taken") : [issue("required"), plain]), { codes: ["taken", "required"] }));
string(custom(() => issue("required", {}, { code: "new" }), { codes: ["new"] }));
string(custom((text) => (text ? issue("taken") : issue("email"))));
custom<string>((text) => (text ? issue("taken") : undefined), { codes: ["taken"] });

const anyLocalizer: Localizer = localizer;

issue("min-lenght", { min: 3 }); // wrong
issue("dative"); // wrong
issue("field-email"); // wrong
issue("min-length"); // wrong
issue("min-length", { mni: 3 }); // wrong
issue("min-length", { min: "3" }); // wrong
issue("taken", { by: "x" }); // wrong
issue("odd-team", { count: 3 }); // wrong
issue("odd-team", { count: "3", name: "Reds" }); // wrong
issue("odd-team", { count: 3, name: "Reds", captian: "x" }); // wrong
string(custom(() => issue("required"), { codes: ["taken"] })); // wrong
string(custom(() => [issue("taken"), issue("email")], { codes: ["taken"], when: "always" })); // wrong
string(customAsync(async () => issue("required"), { codes: ["taken"] })); // wrong
object({ a: string() }, fields(["a"], () => issue("required"), { codes: ["taken"] })); // wrong
`;

const { options } = ts.parseJsonConfigFileContent(
  JSON.parse(readFileSync(join(root, "tsconfig.json"), "utf8")),
  ts.sys,
  root,
);

test("with codes.d.ts, wrong codes and params do not compile, and editors complete the right ones", async () => {
  const folder = folderWith({ "locales/en.ftl": MESSAGES, "app.ts": PROGRAM });
  await saywhy("build", join(folder, "locales"), "--out", join(folder, "built"));
  const app = join(folder, "app.ts");
  let files = [app, join(folder, "built/codes.d.ts")];
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => ({ ...options, types: [] }),
    getScriptFileNames: () => files,
    getScriptVersion: () => "1",
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(ts.sys.readFile(name) ?? ""),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
  });
  const lines = PROGRAM.split("\n");
  const refused = () => [
    ...new Set(
      service
        .getSemanticDiagnostics(app)
        .map(({ file, start }) => lines[file.getLineAndCharacterOfPosition(start).line]),
    ),
  ];
  const offeredAfter = (text) =>
    service.getCompletionsAtPosition(app, PROGRAM.indexOf(text) + text.length, {}).entries.map(({ name }) => name);

  expect(refused()).toEqual(lines.filter((line) => line.endsWith("// wrong")));
  expect(offeredAfter('issue("')).toEqual(expect.arrayContaining(["odd-team", "blocked", "min-length"]));
  expect(offeredAfter('codes: ["')).toContain("odd-team");

  files = [app];
  expect(refused()).toEqual([]);
});

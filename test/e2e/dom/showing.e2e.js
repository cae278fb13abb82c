import { expect, test } from "vitest";
import { violationsOn } from "../support/axe.js";
import { usePages } from "./page.js";

const open = usePages();

const APPLICATION = `
  <p><label for="who">Your name: <span aria-hidden="true">(needed)</span> *</label>
    <input id="who" name="who" aria-describedby="who-hint"> <span id="who-hint">As in your passport.</span>
  <p><label>Office <select name="office"><option value="">Choose…<option value="ber">Berlin<option value="waw">Warsaw
    <option value="moon">The Moon</select></label></p>
  <fieldset><legend>Working hours</legend>
    <label><input type="radio" name="hours" value="full_time"> Full time</label>
    <label><input type="radio" name="hours" value="part_time"> Part time</label></fieldset>
  <fieldset><legend>Skills</legend>
    <label><input type="checkbox" name="skills" value="go"> Go</label>
    <label><input type="checkbox" name="skills" value="ts"> TypeScript</label></fieldset>
  <details><summary>Papers</summary><label>Work samples <input type="file" name="samples" multiple></label></details>
  <div><input type="checkbox" id="consent" name="consent"><label for="consent">Privacy notice</label></div>`;

const attachApplication = () => {
  const schema = s.object({
    consent: s.boolean(s.accepted()),
    who: s.string(s.notBlank()),
    office: s.oneOf(["ber", "waw"]),
    hours: s.oneOf(["full_time", "part_time"]),
    skills: s.array(s.oneOf(["go", "ts"]), s.minItems(2)),
    samples: s.array(s.file(s.maxFileSize(3)), s.minItems(1)),
  });
  window.attached = s.attachForm(form, schema, { translator: t, onSubmit: (value) => void (window.sent = value) });
};

test("each kind of control gets its message, and the summary is in page order with the page's labels", async () => {
  const { page, submit, summary, errorsOf, control, focused } = await open(APPLICATION, attachApplication);
  await submit();
  expect((await summary()).map((line) => /^(.+?)(:| is required)/.exec(line)[1])).toEqual([
    "Your name",
    "Office",
    "Working hours",
    "Skills",
    "Work samples",
    "Privacy notice",
  ]);
  expect(await focused()).toBe("saywhy-summary");
  expect(await page.textContent(".saywhy-summary h2")).toBe("Some of the information needs correcting");
  expect(await errorsOf("who")).toEqual(["Fill in this field."]);
  expect(await errorsOf("hours")).toEqual(["Choose an option."]);
  expect(await errorsOf("consent")).toEqual(["Accept this to continue."]);
  expect(await control("who").getAttribute("aria-describedby")).toMatch(/^saywhy-\d+ who-hint$/);
  expect(await page.locator("[aria-invalid=true]").count()).toBe(8);
  expect(await page.locator("legend + .saywhy-errors").count()).toBe(2);
  expect(await page.locator("label .saywhy-errors").count()).toBe(0);
  expect(await page.locator("label[for=consent] + .saywhy-errors").count()).toBe(1);
  expect(await violationsOn(page)).toEqual([]);
});

test("by keyboard, each link leads to its control, and mending them all sends the value", async () => {
  const { page, submit, summary, focused, control } = await open(APPLICATION, attachApplication);
  await submit();
  const follow = async () => {
    await page.locator(".saywhy-summary").focus();
    await page.keyboard.press("Tab");
    await page.keyboard.press("Enter");
    return focused();
  };
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  for (const [name, ...keys] of [
    ["who", "A"],
    ["office", "ArrowDown"],
    ["hours", "ArrowDown"],
    ["skills", "Space", "Tab", "Space"],
    ["samples"],
    ["consent", "Space"],
  ]) {
    expect(await follow()).toBe(name);
    await press(...keys);
    if (name === "samples")
      await control(name).setInputFiles({ name: "a.txt", mimeType: "text/plain", buffer: Buffer.from("a") });
  }
  expect(await summary()).toEqual([]);
  expect(await page.locator(".saywhy-summary, .saywhy-errors, [aria-invalid]").count()).toBe(0);
  expect(await control("who").getAttribute("aria-describedby")).toBe("who-hint");
  await submit();
  expect(await page.evaluate(() => ({ ...sent, samples: sent.samples.map(({ name }) => name) }))).toEqual({
    who: "A",
    office: "ber",
    hours: "part_time",
    skills: ["go", "ts"],
    samples: ["a.txt"],
    consent: true,
  });
});

test("options are named as the page names them, and one of several files by its name", async () => {
  const { submit, errorsOf, control } = await open(APPLICATION, attachApplication);
  await control("office").selectOption("moon");
  const file = (text) => ({ name: `${text}.txt`, mimeType: "text/plain", buffer: Buffer.from(text) });
  await control("samples").setInputFiles([file("a"), file("long")]);
  await submit();
  expect(await errorsOf("office")).toEqual(["Choose “Berlin” or “Warsaw”."]);
  expect(await errorsOf("samples")).toEqual(["long.txt: Choose a file no larger than 3 bytes."]);
});

test("the messages' own names win in the reader's language, and the page's over those of another", async () => {
  const { page, submit, summary, control } = await open(APPLICATION, attachApplication);
  await control("office").selectOption("moon");
  await submit();
  await page.evaluate(() => {
    localizer.add({ de: "field-office = Standort\n  .option-waw = Warschau", en: "field-hours = Hours" });
    attached.setTranslator(localizer.for("de"));
  });
  expect((await summary()).slice(1, 3)).toEqual([
    "Standort: Wählen Sie „Berlin“ oder „Warschau“.",
    expect.stringMatching(/^Working hours: /),
  ]);
});

test("each sentence has its own language and direction", async () => {
  const { page } = await open(`<input name="a" aria-label="A"><input name="b" aria-label="B">`, () => {
    localizer.add({ en: "taken = Taken." });
    s.showErrors(
      form,
      s.merge(s.errorAt("a", s.issue("email")), s.errorAt("b", s.issue("taken"))),
      localizer.for("ar"),
    );
  });
  const marks = await page.$$eval(".saywhy-errors li", (items) => items.map(({ lang, dir }) => `${lang} ${dir}`));
  expect(marks).toEqual(["ar rtl", "en ltr"]);
});

test("an error without a control is still shown, even with no summary, and text is never markup", async () => {
  const markup = '<img src="x" id="injected">';
  const { page, summary, errorsOf } = await open(
    `<input name="note" aria-label="&lt;b id='injected'&gt;"><input type="hidden" name="token"><input name="elements" aria-label="E">`,
    (message) => {
      const errors = ["", "token", "note"].map((name) => s.errorAt(name, s.issue("invalid", {}, { message })));
      s.showErrors(form, JSON.parse(JSON.stringify(s.toProblem(s.merge(...errors), t))), t, { summary: false });
    },
    markup,
  );
  expect(await summary()).toEqual([markup]);
  expect(await errorsOf("note")).toEqual([markup]);
  expect(await page.locator("#injected, .saywhy-summary a").count()).toBe(0);
  await page.evaluate(() => s.showErrors(form, undefined, t));
  expect(await page.locator(".saywhy-summary, .saywhy-errors").count()).toBe(0);
});

test("a page's own summary, slots and message function are used, and a sentence is said once", async () => {
  const { page, errorsOf, focused } = await open(
    `<div id="mine" class="mine" hidden><h2>Oops</h2></div><div data-errors-for="code"></div>
    <label>Code <input name="code" value="!"></label>`,
    () => {
      const { errors } = s.validate(s.object({ code: s.string(s.pattern(/a/), s.pattern(/b/)) }), { code: "!" });
      s.showErrors(form, errors, ({ code }) => `Bad ${code}.`, { summary: mine, focus: true });
    },
  );
  expect(await errorsOf("code")).toEqual(["Bad pattern."]);
  expect(await page.locator("[data-errors-for] li").count()).toBe(1);
  expect(await page.locator("#mine a").allTextContents()).toEqual(["Code: Bad pattern."]);
  expect(await focused()).toBe("mine");
});

test("inputs that share a name are the items of a list, and a control may stand outside the form", async () => {
  const { page, submit, errorsOf } = await open(
    `<input name="to[]" aria-label="To" value="a@example.com"><input name="to[]" id="second" aria-label="To" value="b">`,
    () => {
      form.insertAdjacentHTML("afterend", '<input name="far" form="form" aria-label="Far">');
      const schema = s.object({ to: s.array(s.string(s.email())), far: s.string(s.notBlank()) });
      s.attachForm(form, schema, { translator: t });
    },
  );
  await submit();
  expect(await page.$$eval("[aria-invalid]", (all) => all.map(({ id, name }) => id || name))).toEqual([
    "second",
    "far",
  ]);
  await page.fill("[name=far]", "x");
  expect(await errorsOf("far")).toEqual([]);
  expect(await page.locator(".saywhy-errors").count()).toBe(1);
});

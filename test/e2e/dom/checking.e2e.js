import { describe, expect, test } from "vitest";
import { usePages } from "./page.js";

const open = usePages();
const LOGIN = `<label>User <input name="user"></label><label>City <input name="city" value="Rome"></label>`;

describe("submitting", () => {
  test.each(["custom", "customAsync"])(
    "with %s, the browser sends a valid form once, with its button",
    async (rule) => {
      const { page, submit, posted, control, errorsOf } = await open(
        `${LOGIN}<button type="submit" name="intent" value="save">Save</button>`,
        (name) => {
          const user = s.string(s[name]((text) => (text ? undefined : s.issue("required"))));
          s.attachForm(form, s.object({ user, city: s.string(), intent: s.literal("save") }), { translator: t });
        },
        rule,
      );
      await submit();
      await expect.poll(() => errorsOf("user")).toEqual(["Fill in this field."]);
      expect(posted).toEqual([]);
      await control("user").fill("ada");
      await submit();
      await page.getByText("Thanks").waitFor();
      expect(posted).toEqual(["user=ada&city=Rome&intent=save"]);
    },
  );

  test("a formnovalidate button is let through, and a reset or detaching clears all", async () => {
    const { page, submit, posted, summary } = await open(
      `${LOGIN}<button type="reset">R</button><button formnovalidate>Draft</button>`,
      () => {
        window.attach = () =>
          s.attachForm(form, s.object({ user: s.string(s.notBlank()), city: s.string() }), { translator: t });
        window.attached = attach();
      },
    );
    for (const clear of [() => page.click("[type=reset]"), () => page.evaluate("attached.detach()")]) {
      await submit();
      expect(await summary()).toHaveLength(1);
      await clear();
      expect(await page.locator(".saywhy-summary, .saywhy-errors, [aria-invalid]").count()).toBe(0);
    }
    expect(await page.evaluate("form.noValidate")).toBe(false);
    await page.evaluate("void attach()");
    await page.click("[formnovalidate]");
    await expect.poll(() => posted).toEqual(["user=&city=Rome"]);
  });

  test("a number input is not read in the language's way, and what it could not read is not lost", async () => {
    const { page, submit, control, errorsOf } = await open(
      `<input type="number" name="exact" aria-label="A" value="1.250"><input name="typed" aria-label="B" value="1.250,5">
      <input type="number" name="spare" aria-label="C">`,
      () => {
        const schema = s.object({ exact: s.number(), typed: s.number(), spare: s.optional(s.number()) });
        s.attachForm(form, schema, {
          translator: localizer.for("de"),
          onSubmit: (value) => void (window.sent = value),
        });
      },
    );
    await control("spare").pressSequentially("1e");
    await submit();
    expect(await errorsOf("spare")).toEqual(["Geben Sie eine Zahl ein."]);
    await control("spare").fill("");
    await submit();
    expect(await page.evaluate("sent")).toEqual({ exact: 1.25, typed: 1250.5 });
  });

  test("a failed response that names no errors is thrown, and the form can be sent again", async () => {
    const { submit, problems, posted } = await open(LOGIN, () => {
      const onSubmit = (_, body) => fetch("/broken", { method: "POST", body });
      s.attachForm(form, s.object({ user: s.string(), city: s.string() }), { translator: t, onSubmit });
    });
    for (const count of [1, 2]) {
      await submit();
      await expect.poll(() => problems.splice(0)).toEqual(["saywhy: the server answered 500, and named no errors"]);
      expect(posted).toHaveLength(count);
    }
  });
});

describe("correcting", () => {
  const attachCounting = () => {
    window.runs = 0;
    const counted = s.custom(() => void runs++);
    const schema = s.object({ user: s.string(counted, s.minLength(3), s.alpha()), city: s.string(s.minLength(3)) });
    window.attached = s.attachForm(form, schema, { translator: t });
  };

  test("a message is kept true while typing, and a new one waits until the field is left", async () => {
    const { page, submit, control, errorsOf } = await open(LOGIN, attachCounting);
    await control("user").pressSequentially("a");
    await page.keyboard.press("Tab");
    expect(await page.evaluate("runs")).toBe(0);
    await submit();
    await control("user").fill("ab1");
    expect(await errorsOf("user")).toEqual(["Use only letters."]);
    await control("city").fill("R");
    expect(await errorsOf("city")).toEqual([]);
    await page.keyboard.press("Tab");
    expect(await errorsOf("city")).toEqual(["Enter at least 3 characters."]);
  });

  test("a new language rewords without running a rule", async () => {
    const { page, submit, errorsOf } = await open(LOGIN, attachCounting);
    await submit();
    expect(await page.evaluate("attached.setTranslator(localizer.for('de')), runs")).toBe(1);
    expect(await errorsOf("user")).toContain("Geben Sie mindestens 3 Zeichen ein.");
  });

  test("a slow check never overwrites a newer one, and an edit calls off the submit", async () => {
    const { page, submit, control, errorsOf, posted } = await open(LOGIN, () => {
      window.answers = {};
      const slow = s.customAsync((text) => new Promise((resolve) => (answers[text] = resolve)));
      s.attachForm(form, s.object({ user: s.string(slow), city: s.string() }), { translator: t });
    });
    const answer = (text, code) =>
      page.evaluate(
        async ([text, code]) => {
          answers[text](code && s.issue(code));
          await new Promise((resolve) => setTimeout(resolve, 20));
        },
        [text, code],
      );
    await control("user").fill("first");
    await submit();
    await control("user").fill("second");
    await answer("second", "alpha");
    await answer("first");
    expect(await errorsOf("user")).toEqual(["Use only letters."]);
    await control("user").fill("third");
    await control("user").fill("fourth");
    await answer("fourth");
    await answer("third", "email");
    expect(await errorsOf("user")).toEqual([]);
    expect(posted).toEqual([]);
    expect(await page.getAttribute("form", "aria-busy")).toBeNull();
  });
});

describe("rows", () => {
  const row = (index, value) =>
    `<fieldset><label>Seats <input name="rows[${index}][seats]" value="${value}"></label></fieldset>`;
  const rows = (...values) =>
    `<fieldset><legend>Tables</legend>${values.map((value, index) => row(index, value)).join("")}</fieldset>`;
  const attachRows = () => {
    const schema = s.object({ rows: s.array(s.object({ seats: s.number(s.min(1)) }), s.maxItems(3)) });
    const onSubmit = (_, data) => {
      window.names = [...data.keys()];
      return s.errorAt("rows.1.seats", s.issue("max", { max: 4 }));
    };
    s.attachForm(form, schema, { translator: t, onSubmit });
  };
  const removeRow = (page, index) =>
    page.evaluate((at) => form.elements[`rows[${at}][seats]`].closest("fieldset").remove(), index);

  test("that are removed and not renamed count as a person counts them", async () => {
    const { page, submit, summary } = await open(rows(0, 1, 2, 0), attachRows);
    await submit();
    expect(await page.locator("legend + .saywhy-errors").allTextContents()).toEqual([expect.stringContaining("3")]);
    await removeRow(page, 0);
    await expect.poll(summary).toEqual(["Tables, row 3, Seats: Enter 1 or more."]);
  });

  test("keep a server's error when those before them go", async () => {
    const { page, submit, summary, errorsOf } = await open(rows(1, 2, 9), attachRows);
    await removeRow(page, 0);
    await submit();
    await expect.poll(() => errorsOf("rows[2][seats]")).toEqual(["Enter 4 or less."]);
    expect(await page.evaluate("names")).toEqual(["rows[0][seats]", "rows[1][seats]"]);
    await removeRow(page, 1);
    await expect.poll(summary).toEqual(["Tables, row 1, Seats: Enter 4 or less."]);
    await page.fill("input", "3");
    expect(await summary()).toEqual([]);
  });

  test("that are cloned from a wrong one start clean", async () => {
    const { page, submit, errorsOf } = await open(rows(0), attachRows);
    await submit();
    await page.evaluate(() => {
      const first = form.querySelector("fieldset fieldset");
      first.after(first.cloneNode(true));
      first.nextSibling.querySelector("input").name = "rows[1][seats]";
    });
    await expect.poll(() => page.locator("[aria-invalid]").count()).toBe(1);
    expect(await page.locator(".saywhy-errors").count()).toBe(1);
    expect(await errorsOf("rows[0][seats]")).toEqual(["Enter 1 or more."]);
  });
});

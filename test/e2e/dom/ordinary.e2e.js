// Forms as they are commonly written, not as we would write them.
import { expect, test } from "vitest";
import { usePages } from "./page.js";

const open = usePages();

test("a missing value is asked for in the words of its control, whatever the schema takes", async () => {
  const { submit, summary, errorsOf } = await open(
    `<label>Country <select name="country"><option value="" disabled selected>Choose…<option>Peru</select></label>
    <label>Shop <select name="shop"><option value="">-</select></label>
    <label>Own <select name="own"><option value="">-</select></label>
    <fieldset><legend>How did you find us?</legend><input type="radio" name="source"><input type="radio" name="source"></fieldset>
    <fieldset><legend>Diet</legend><input type="checkbox" name="diet"><input type="checkbox" name="diet"></fieldset>
    <label>Day <input type="date" name="day"></label><label>Time <input type="time" name="time"></label>`,
    () => {
      const shape = {
        country: s.string(),
        shop: s.string(s.uuid()),
        own: s.string(s.uuid({ message: "Mine." })),
        source: s.string(),
        diet: s.array(s.string(), s.minItems(1)),
        day: s.string(s.isoDate()),
        time: s.string(s.timeOfDay()),
      };
      s.attachForm(form, s.object(shape), { translator: t });
    },
  );
  await submit();
  expect(await summary()).toEqual([
    "Country: Choose an option.",
    "Shop: Choose an option.",
    "Mine.",
    "How did you find us? Choose an option.",
    "Diet: Choose at least one option.",
    "Day: Enter a date.",
    "Time: Enter a time.",
  ]);
  expect(await errorsOf("country")).toEqual(["Choose an option."]);
});

test("a name is without its label's hints and marks, and a control without a label has the one that is seen", async () => {
  const { submit, summary, control } = await open(
    `<label>Mail (required) <small>We never share it.</small><input name="a"></label>
    <label>Weight<br>(kg) <span id="why">For the lift</span><input name="b" aria-describedby="why"></label>
    <label><small>Order no.</small><input name="c"></label>
    <input name="d" placeholder="Promo code"><input name="city" placeholder="e.g. Rome">
    <table><tr><th>Guest<tr><td><input name="rooms.0.g"></table>
    <label>Photos <input type="file" name="photos" multiple></label>
    <label><input type="checkbox" name="terms"> I accept the <a href="#">terms</a>.</label>`,
    () => {
      const text = s.string(s.notBlank());
      const rooms = s.array(s.object({ g: text }));
      const [photos, terms] = [s.array(s.file(s.maxFileSize(3))), s.literal(true)];
      const shape = { a: text, b: text, c: text, d: text, city: text, rooms, photos, terms };
      s.attachForm(form, s.object(shape), { translator: t });
    },
  );
  const file = (name) => ({ name: `${name}.png`, mimeType: "image/png", buffer: Buffer.from(name) });
  await control("photos").setInputFiles([file("me"), file("beach")]);
  await submit();
  expect(await summary()).toEqual([
    "Mail is required.",
    "Weight (kg) is required.",
    "Order no. is required.",
    "Promo code is required.",
    "City is required.",
    "Rooms, row 1, Guest: Fill in this field.",
    "beach.png: Choose a file no larger than 3 bytes.",
    "I accept the terms: Accept this to continue.",
  ]);
});

test("a token and a button that the schema does not name are sent, and are no errors unless it is told so", async () => {
  const fields = `<input type="hidden" name="_csrf" value="x"><input type="hidden" name="id" value="7">
    <button type="submit" name="intent" value="save">Save</button>`;
  const setUp = (unknownKeys) => void s.attachForm(form, s.object({ id: s.number() }), { translator: t, unknownKeys });
  const strict = await open(fields, setUp, "reject");
  await strict.submit();
  expect(await strict.summary()).toHaveLength(2);
  const { submit, posted } = await open(fields, setUp);
  await submit();
  await expect.poll(() => posted).toEqual(["_csrf=x&id=7&intent=save"]);
});

test.each([undefined, "Asia/Tokyo"])("a datetime-local input is read in the zone %s, or the device's", async (zone) => {
  const { page, submit } = await open(
    `<input type="datetime-local" name="at" value="2031-01-01T10:00">`,
    (timeZone) => {
      const onSubmit = ({ at }) => void (window.sent = +at);
      s.attachForm(form, s.object({ at: s.date() }), { translator: t, timeZone, onSubmit });
    },
    zone,
  );
  await submit();
  expect(await page.evaluate("sent")).toBe(await page.evaluate(`+new Date("2031-01-01T10:00${zone ? "+09:00" : ""}")`));
});

test.each(["", "1234"])("the errors of fields that a choice disables go with them (%j)", async (number) => {
  const { page, submit, summary, control } = await open(
    `<input type="radio" name="kind" value="card" checked><input type="radio" name="kind" value="cash">
    <fieldset id="card"><label>Number <input name="number"></label></fieldset>`,
    () => {
      form.onchange = () => (card.disabled = form.kind.value !== "card");
      const options = [{ kind: s.literal("card"), number: s.string(s.notBlank()) }, { kind: s.literal("cash") }];
      const schema = s.variant(
        "kind",
        options.map((shape) => s.object(shape)),
      );
      s.attachForm(form, schema, { translator: t, onSubmit: () => s.errorAt("number", s.issue("credit-card")) });
    },
  );
  await control("number").fill(number);
  await submit();
  expect(await summary()).toHaveLength(1);
  await page.check("[value=cash]");
  await expect.poll(summary).toEqual([]);
});

test("a page that disables its fields while it is busy still submits, and shows the reply", async () => {
  const { submit, summary, focused } = await open(
    `<fieldset id="all"><input name="city" value="Rome"></fieldset>`,
    () => {
      const city = s.string(s.customAsync(() => new Promise((done) => setTimeout(done, 20))));
      const onSubmit = () => {
        all.disabled = false;
        return s.errorAt("city", s.issue("required"));
      };
      s.attachForm(form, s.object({ city }), { translator: t, onSubmit });
      form.addEventListener("submit", () => (all.disabled = true));
    },
  );
  await submit();
  await expect.poll(summary).toEqual(["City is required."]);
  expect(await focused()).toBe("saywhy-summary");
});

test("the error of a field that is left by a click does not move the page from under that click", async () => {
  const { page, submit, control, errorsOf } = await open(
    `<p><input name="code" value="abc"></p><p><input type="checkbox" name="gift"></p>`,
    () => {
      window.sent = 0;
      const code = s.string(
        s.minLength(3),
        s.customAsync(() => new Promise((done) => setTimeout(done, 20))),
      );
      s.attachForm(form, s.object({ code, gift: s.boolean() }), { translator: t, onSubmit: () => void sent++ });
    },
  );
  await submit();
  await expect.poll(() => page.evaluate("sent")).toBe(1);
  await control("code").fill("x");
  await control("gift").click({ delay: 50 });
  expect(await control("gift").isChecked()).toBe(true);
  await expect.poll(() => errorsOf("code")).toEqual(["Enter at least 3 characters."]);

  await control("code").fill("abcd");
  await page.click("[type=submit]", { delay: 50 });
  await expect.poll(() => page.evaluate("sent")).toBe(2);
});

test("a widget's hidden input has its errors in its slot until it is set, and links lead to what cannot be seen", async () => {
  const { page, submit, summary, focused } = await open(
    `<input type="hidden" name="city"><div data-errors-for="city"></div>
    <label>Photo <input type="file" name="photo" hidden></label>`,
    () => void s.attachForm(form, s.object({ city: s.number(), photo: s.file() }), { translator: t }),
  );
  await submit();
  expect(await page.locator("[data-errors-for] li").allTextContents()).toEqual(["Fill in this field."]);
  await page.evaluate("form.city.value = 4");
  await expect.poll(summary).toEqual(["Photo: Choose a file."]);
  await page.click(".saywhy-summary a");
  expect(await focused()).toBe("saywhy-errors");
});

test("a number input's text is not rounded", async () => {
  const { submit, errorsOf } = await open(
    `<input type="number" name="debt" value="-9007199254740993">`,
    () => void s.attachForm(form, s.object({ debt: s.number() }), { translator: t }),
  );
  await submit();
  expect(await errorsOf("debt")).toEqual(["Enter a number with fewer digits."]);
});

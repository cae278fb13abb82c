import { describe, expect, test } from "vitest";
import { violationsOn } from "../support/axe.js";
import { useExample, VALID } from "./visit.js";

const visit = useExample();
const TAKEN = "This address already has an account. Use another.";

async function filledIn(changes) {
  const visitor = await visit();
  await visitor.fill({ ...VALID, ...changes });
  await visitor.field("terms").check();
  return visitor;
}

describe("errors on the page", () => {
  test("the server's and the page's are in one summary, in the order of the form", async () => {
    const { fillWithMistakes, summary, errorsOf, wire, page } = await visit();
    await fillWithMistakes();
    expect(await summary()).toEqual([
      `Email address: ${TAKEN}`,
      "Password: Enter at least 10 characters.",
      "Password again: Enter the same as in “Password”.",
      "Your teas: You have chosen 22 tins. A parcel holds up to 12.",
      "Row 2, Tins: Enter 1 or more.",
      "Delivery date: Enter a date in the future.",
    ]);
    expect(await violationsOn(page)).toEqual([]);
    expect(await errorsOf("email")).toEqual([TAKEN]);
    expect((await wire()).errors).toContainEqual({
      path: ["email"],
      code: "email-taken",
      params: {},
      in: "body",
      message: TAKEN,
    });
    expect(await page.locator("#tree .issue:has(.origin)").allTextContents()).toEqual(["email-taken server"]);
    expect(await page.textContent("aside")).not.toContain("oolong");
  });

  test("a wrong field is marked invalid and described by its errors, until it is mended", async () => {
    const { field, submit, errorsOf, summary } = await filledIn({ password: "short", confirmation: "short" });
    const aria = (id) => field(id).evaluate((input) => [input.ariaInvalid, input.getAttribute("aria-describedby")]);
    await submit();
    expect(await aria("password")).toEqual(["true", expect.stringMatching(/^saywhy-\d+ password-hint$/)]);
    expect(await errorsOf("password")).toEqual(["Enter at least 10 characters.", "Include a digit."]);
    expect(await aria("name")).toEqual([null, null]);

    await field("password").press("1");
    expect(await errorsOf("password")).toEqual(["Enter at least 10 characters."]);
    await field("password").fill(VALID.password);
    await field("confirmation").fill(VALID.password);
    expect(await aria("password")).toEqual([null, "password-hint"]);
    expect(await summary()).toEqual([]);
    expect(await field("summary").isHidden()).toBe(true);
  });

  test("a mismatch goes when the other field is mended, and the rest stay", async () => {
    const { fillWithMistakes, fill, errorsOf } = await visit();
    await fillWithMistakes();
    await fill({ password: "oolong" });
    expect(await errorsOf("confirmation")).toEqual([]);
    expect(await errorsOf("email")).toEqual([TAKEN]);
    await fill({ email: "other@example.com" });
    expect(await errorsOf("email")).toEqual([]);
  });

  test("the summary takes the focus, and each of its links leads to its field", async () => {
    const { page, submit, focused } = await visit();
    await submit();
    expect(await focused()).toBe("summary");
    await page.keyboard.press("Tab");
    await page.keyboard.press("Enter");
    expect(await focused()).toBe("name");

    const reached = [];
    for (const link of await page.locator("#summary a").all()) {
      await link.click();
      reached.push(await focused());
    }
    expect(reached).toEqual(["name", "email", "password", "confirmation", "items.0.tea", "delivery", "terms"]);
  });

  test("markup typed into a field stays text, in the side panel too", async () => {
    const markup = '<b id="typed">x</b><img src="/x">';
    const { page, fill, submit, errorsOf, summary, wire } = await filledIn({ name: markup, voucher: markup });
    await submit();
    const sentence = `There is no voucher “${markup}”. Check the code.`;
    expect(await errorsOf("voucher")).toEqual([sentence]);
    expect(await summary()).toEqual([`Voucher: ${sentence}`]);
    expect(await page.textContent("#tree")).toContain(JSON.stringify(markup));
    expect((await wire()).errors).toMatchObject([{ params: { voucher: markup }, message: sentence }]);
    expect(await page.locator("#typed").count()).toBe(0);

    await fill({ voucher: " " });
    await submit();
    expect(await page.textContent("#thanks")).toContain(markup);
    expect(await page.locator("#typed").count()).toBe(0);
  });
});

describe("rows", () => {
  test("errors follow their row when another is removed, and are kept true", async () => {
    const { page, fill, field, submit, errorsOf, summary, focused } = await filledIn({ "items.0.quantity": "1.5" });
    await page.click("#add");
    await page.click("#add");
    await fill({ "items.1.tea": "mint", "items.2.tea": "mint", "items.2.quantity": "0" });
    await submit();
    expect(await summary()).toEqual([
      "Row 1, Tins: Enter a whole number.",
      expect.stringMatching(/^Row 3, Tea: .*Row 2/i),
      "Row 3, Tins: Enter 1 or more.",
    ]);

    await page.getByRole("button", { name: /Remove row \W?1/ }).click();
    expect(await summary()).toEqual([expect.stringMatching(/^Row 2, Tea: .*Row 1/i), "Row 2, Tins: Enter 1 or more."]);
    expect(await errorsOf("items.0.quantity")).toEqual([]);
    expect(await errorsOf("items.1.quantity")).toEqual(["Enter 1 or more."]);
    expect(await field("items.1.quantity").inputValue()).toBe("0");
    expect(await focused()).toBe("items.0.tea");
  });

  test("an empty list leads to the button that adds a row", async () => {
    const { page, submit, summary, focused } = await filledIn();
    await page.click(".remove");
    await submit();
    expect(await summary()).toEqual(["Your teas: Add at least one item."]);
    await page.click("#summary a");
    expect(await focused()).toBe("add");
    await page.keyboard.press("Enter");
    expect(await focused()).toBe("items.0.tea");
    expect(await summary()).toEqual([]);
  });

  test("a blank row does not shift the numbers of the rows after it", async () => {
    const { page, fill, submit, errorsOf } = await filledIn({ "items.0.tea": "", "items.0.quantity": "" });
    await page.click("#add");
    await page.click("#add");
    await fill({ "items.1.tea": "mint", "items.2.tea": "mint", "items.2.quantity": "0" });
    await submit();
    expect(await errorsOf("items.2.quantity")).toEqual(["Enter 1 or more."]);
    expect(await errorsOf("items.2.tea")).toEqual([expect.stringMatching(/row 2/i)]);
  });
});

describe("the server", () => {
  test("refuses an order that the page found correct, and takes it once it is mended", async () => {
    const { page, fill, submit, summary, focused } = await filledIn({ email: "Taken@example.com" });
    await submit();
    expect(await summary()).toEqual([`Email address: ${TAKEN}`]);
    expect(await focused()).toBe("summary");
    expect(await page.textContent("#thanks")).toBe("");
    await fill({ email: VALID.email, voucher: "welcome" });
    await submit();
    expect(await summary()).toEqual([]);
    expect(await page.textContent("#thanks")).toMatch(/^Thank you, \W?Ada/);
  });

  test("a late answer says nothing about a field that was edited meanwhile", async () => {
    const { page, fill, hold, answered, wire } = await filledIn({ email: "taken@example.com", voucher: "OLD" });
    const release = await hold("**/api/*");
    await page.click("[type=submit]");
    await fill({ email: VALID.email });
    release();
    await answered();
    expect((await wire()).errors.map(({ code }) => code)).toEqual(["voucher-unknown"]);
  });

  test("a double click orders once", async () => {
    const { page, hold, answered, requests } = await filledIn();
    const release = await hold("**/api/*");
    await page.dblclick("[type=submit]");
    release();
    await answered();
    expect(requests.filter((path) => path.startsWith("/api/"))).toEqual(["/api/orders"]);
  });

  test("no answer is an error too, and what was typed stays", async () => {
    const { page, field, submit, summary } = await filledIn();
    await page.route("**/api/*", (route) => route.abort());
    await submit();
    expect(await summary()).toEqual(["The shop did not answer. Try again in a moment."]);
    expect(await field("name").inputValue()).toBe(VALID.name);
  });

  test("checks the whole schema itself, in a language that the page never loaded", async () => {
    const { page } = await visit();
    const response = await page.request.post(new URL("/api/orders", page.url()).href, {
      headers: { "accept-language": "pl" },
      data: { name: "M", email: "taken@example.com", password: "oolong4", items: [{ tea: "mint", quantity: 22 }] },
    });
    expect(response.status()).toBe(422);
    expect((await response.json()).errors.map(({ message }) => message)).toEqual(
      expect.arrayContaining([
        "Konto z tym adresem już istnieje. Podaj inny adres.",
        "Wpisz co najmniej 10 znaków.",
        "Wybrano 22 puszki. Paczka mieści najwyżej 12.",
      ]),
    );
  });
});

test("the policy allows nothing unsafe, and a violation would be noticed", async () => {
  const { page, response, problems, fillWithMistakes } = await visit();
  const policy = response.headers()["content-security-policy"];
  expect(policy).toContain("default-src 'none'");
  expect(policy).toContain("script-src 'self';");
  expect(policy).not.toContain("unsafe");
  await fillWithMistakes();
  expect(problems).toEqual([]);

  await page.evaluate(() => document.body.setAttribute("style", "color: red"));
  await expect.poll(() => problems).toEqual(["style-src-attr"]);
  problems.length = 0;
});

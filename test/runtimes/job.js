// The main job, for any runtime: validate, read a form, word the errors in several languages, and cross the wire.
import * as s from "saywhy";
import { createLocalizer } from "saywhy/fluent";
import { validateForm } from "saywhy/input";
import ar from "saywhy/locales/ar";
import de from "saywhy/locales/de";
import ja from "saywhy/locales/ja";
import ru from "saywhy/locales/ru";
import zhHans from "saywhy/locales/zh-Hans";
import zhHant from "saywhy/locales/zh-Hant";

const Order = s.object({
  name: s.string(s.minLength(3), s.maxLength(4)),
  email: s.string(s.email()),
  size: s.oneOf(["S", "M", "L"]),
  price: s.number(s.min(10)),
  day: s.date(),
});

const READERS = ["en", "de-AT, en;q=0.5", "ru", "ja", "ar-EG", "zh-TW", "zh-CN"];

export function checkOrders() {
  const form = new URLSearchParams({ name: "Иван", email: "a@b.de", size: "M", price: "1.234,5", day: "31.12.2030" });
  const { value } = validateForm(Order, form, { locale: "de-DE" });
  const { errors } = s.validate(Order, { name: "Ян", email: "ян", size: "XL", price: 1 });
  return { value, errors: s.serialize(errors) };
}

export const makeLocalizer = () => createLocalizer({ locales: [ar, de, ja, ru, zhHans, zhHant] });

function wordErrors(wire) {
  const localizer = makeLocalizer();
  const errors = s.deserialize(JSON.parse(JSON.stringify(wire)));
  return READERS.map((reader) => {
    const translator = localizer.for(reader);
    return { locale: translator.locale, dir: translator.dir, messages: s.flatten(errors, translator) };
  });
}

/** All of it, as JSON would carry it. */
export function mainJob() {
  const checked = checkOrders();
  return JSON.parse(JSON.stringify({ ...checked, worded: wordErrors(checked.errors) }));
}

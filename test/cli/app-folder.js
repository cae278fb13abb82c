// The Fluent folder of a shop that was translated long before it met saywhy.

const lines = (...all) => `${all.join("\n")}\n`;
const captions = (count, word) => Array.from({ length: count }, (_, index) => `caption-${index} = ${word} ${index}`);

const shortcut = (word) =>
  lines(
    "save-shortcut =",
    "    { PLATFORM() ->",
    `        [macos] ⌘S ${word}`,
    `       *[other] Ctrl+S ${word}`,
    "    }",
  );

export const APP_FOLDER = {
  "en-US/brand.ftl": lines("-brand = Kiosk", "app-name = { -brand } Shop"),
  "en-US/main.ftl": lines(...captions(40, "Caption"), "email = Email", "length = Length", shortcut("saves")),
  "en-US/cart.ftl": lines(
    "items =",
    "    { $count ->",
    "        [one] One item",
    "       *[other] { $count } items",
    "    }",
  ),
  "en-US/forms/errors.ftl": lines(
    "saywhy-field-payment = Payment method",
    "    .option-credit-card = Card",
    "saywhy-option-bank-transfer = Bank transfer",
    "saywhy-field-tip = Tip",
    "    .format-currency = EUR",
    "saywhy-sold-out = { app-name } has run out of this.",
  ),
  "de/brand.ftl": lines("-brand = Kiosk", "app-name = { -brand }-Laden"),
  "de/main.ftl": lines(
    ...captions(40, "Titel"),
    "email = E-Mail",
    "length = Länge",
    "fax = Fax",
    shortcut("speichert"),
  ),
  "de/cart.ftl": lines("items = { $count } Artikel"),
  "de/forms/errors.ftl": lines(
    "saywhy-field-payment = Zahlungsart",
    "    .option-credit-card = Kreditkarte",
    "saywhy-option-bank-transfer = Überweisung",
    "saywhy-field-tip = Trinkgeld",
    "saywhy-sold-out = Im { app-name } ist das ausverkauft.",
    "saywhy-url = Gib eine Adresse ein, keine { email }.",
  ),
  "ru/brand.ftl": lines("-brand = Киоск", "app-name = { -brand }"),
  "ru/main.ftl": lines(...captions(12, "Надпись"), "email = Почта", shortcut("сохраняет")),
  "ru/cart.ftl": lines(
    "items =",
    "    { $count ->",
    "        [one] { $count } товар",
    "        [few] { $count } товара",
    "       *[other] { $count } товаров",
    "    }",
  ),
  "ru/forms/errors.ftl": lines(
    "saywhy-field-payment = Способ оплаты",
    "    .option-credit-card = Карта",
    "saywhy-option-bank-transfer = Перевод",
    "saywhy-field-tip = Чаевые",
    "saywhy-sold-out = Этого больше нет.",
  ),
  "oc/main.ftl": lines(...captions(3, "Legenda"), "half-done = { $count"),
};

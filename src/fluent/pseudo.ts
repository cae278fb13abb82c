import type { Locale } from "./locale";

const PLAIN = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
const ACCENTED = "áƀçðéƒĝĥíĵķĺɱñóþɋŕšţúṽŵẋýžÁƁÇÐÉƑĜĤÍĴĶĹṀÑÓÞɊŔŠŢÚṼŴẊÝŽ";

/** Doubled vowels make the text about a third longer, as many translations are. */
const accent = (letter: string) => ACCENTED.charAt(PLAIN.indexOf(letter)).repeat(/[aeiou]/.test(letter) ? 2 : 1);

/** `en-XA`: your English messages, accented and longer. What stays plain has not come from Fluent. */
const pseudo: Locale = {
  tag: "en-XA",
  source: "",
  transform: (text) => text.replace(/[a-z]/gi, accent),
};

export default pseudo;

// Finds English that was left in a translation, by comparing its sentences with the English ones.

/** What is typed the same in every language: addresses, media types, the sample UUID, and values in quotes or marks. */
const LITERALS = /[!-~]*(example\.com|\/)[!-~]*|[\da-f]{8}(-[\da-f]+){4}|‹\w+›/g;

/** Values in the samples, words that a file needs as they are, names, and units that CLDR writes in Latin letters. */
const UNTRANSLATED = `ftp sftp https admin root default owner always failure random replicas true false
  Base Markdown Windows Infinity byte bytes`.split(/\s+/);

/** Words that a language's own forms write in Latin letters. */
const LOANWORDS = { el: ["email", "Email"] };

// By script, since Chinese, Japanese and Thai put no space round a word.
const words = (text) => text.replace(LITERALS, " ").match(/\p{Script=Latin}+/gu) ?? [];
const runsOf = (text, length) =>
  words(text).flatMap((_, at, list) => (at + length > list.length ? [] : list.slice(at, at + length).join(" ")));
const isProse = (run) =>
  /^\w?[a-z]+( [a-z]+)*$/.test(run) && run.split(" ").some((word) => !UNTRANSLATED.includes(word));

/** Gives a function that picks the sentences with English in them, of a list in the same order as `english`. */
export function englishFinder(english) {
  const runs = new Set(english.flatMap((text) => runsOf(text, 3)).filter(isProse));
  const known = new Set(english.flatMap(words).filter((word) => /^[A-Z]?[a-z]{3,}$/.test(word) && isProse(word)));
  return (sentences, tag) => {
    const isLatin = new Intl.Locale(tag).maximize().script === "Latn";
    const hasEnglish = (text, index) =>
      text === english[index] ||
      runsOf(text, 3).some((run) => runs.has(run)) ||
      (!isLatin && words(text).some((word) => known.has(word) && !LOANWORDS[tag]?.includes(word)));
    return [...new Set(sentences.filter(hasEnglish))];
  };
}

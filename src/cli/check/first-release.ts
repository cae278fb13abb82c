// What release 1.0 asked of a language. A folder that passed then must still pass, so this list never changes.

/** Each message and attribute, with the variables that its English showed. */
const PATTERNS = `
format-quote$text format-labelled$label$message format-labelled-row$label$position$message
format-row$position$message format-key$message format-binary-size$size$unit word-string word-number word-bigint
word-boolean word-date word-file word-array word-object word-other invalid required required.labelled$label
type$alternatives type.with-expected-boolean type.with-expected-file one-of$options one-of.with-options-one$options
one-of.with-options-many not-one-of$options not-one-of.with-options-many equals$expected accepted declined
unknown-key repeated too-many-errors too-deep$max min-length$min min-length.with-unit-bytes$min max-length$max
max-length.with-unit-bytes$max length$length length.with-unit-bytes$length length-between$max$min
length-between.with-unit-bytes$min$max pattern not-pattern starts-with$prefix not-starts-with$prefix ends-with$suffix
not-ends-with$suffix contains$text not-contains$text forbidden-characters$characters forbidden-spaces
no-control-characters alpha alpha.with-ascii alphanumeric alphanumeric.with-ascii alpha-dash alpha-dash.with-ascii
ascii lowercase uppercase numeric digits$count digits-between$max$min password-lowercase password-uppercase
password-digit password-symbol email email.with-ascii url url.with-schemes$schemes uri hostname ip ipv4 ipv6 uuid
uuid.with-version$version ulid mac-address hex-color base64 json time-zone credit-card iban phone phone.with-region
min$min max$max exclusive-min$min exclusive-max$max between$min$max positive negative integer multiple-of$step
decimal-places$max iso-date iso-time iso-date-time iso-duration before$limit before.with-limit-date$limit after$limit
after.with-limit-date$limit on-or-before$limit on-or-before.with-limit-date$limit on-or-after$limit
on-or-after.with-limit-date$limit same-date$limit min-duration$min min-duration.with-exclusive$min max-duration$max
max-duration.with-exclusive$max min-items$min max-items$max item-count$count includes$item unique$positions
unique.with-positions-many min-properties$min max-properties$max has-key$key max-file-size$max min-file-size$min
file-type$types file-type.with-formats$formats file-type.with-types-image file-type.with-types-audio
file-type.with-types-video same$other different$other greater-than$other greater-than.with-type-date$other
greater-or-equal$other greater-or-equal.with-type-date$other less-than$other less-than.with-type-date$other
less-or-equal$other less-or-equal.with-type-date$other in-field$listField required-if$other required-unless$other
required-with$others required-with-all$others required-without$others required-without-all$others prohibited
prohibited-if$other prohibited-unless$other accepted-if$other declined-if$other number-format$example
date-format$example inexact-number unusable-name malformed$format malformed.with-column$format$line$column
malformed.with-line$format$line undecodable$charset too-complex too-large$max incomplete unsupported-media-type$types
problem-title problem-title.with-status-400 problem-title.with-status-413 problem-title.with-status-415
`;

const variablesByName = new Map(
  PATTERNS.trim()
    .split(/\s+/)
    .map((pattern) => pattern.split("$"))
    .map(([name, ...variables]) => [name, variables]),
);

/** Whether release 1.0 had a message such as `url` or an attribute such as `url.with-schemes`, with this variable. */
export function wasInFirstRelease(name: string, variable?: string): boolean {
  const variables = variablesByName.get(name);
  return !!variables && (!variable || variables.includes(variable));
}

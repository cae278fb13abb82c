/** The reply that each peer builds: JSON text of messages by field. */
export function byField(issues, fieldOf) {
  const fields = {};
  for (const issue of issues) (fields[fieldOf(issue)] ??= []).push(issue.message);
  return JSON.stringify(fields);
}

const dotted = (field) => field.replace(/^#?\//, "").replace(/\/|\[/g, ".").replaceAll("]", "");

/** The fields that a reply names, however it writes them. */
export function fieldsOf(reply) {
  const parsed = JSON.parse(reply);
  return (parsed.errors?.map(({ pointer }) => pointer) ?? Object.keys(parsed)).map(dotted).sort();
}

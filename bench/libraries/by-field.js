/** The reply that each peer builds: JSON text of messages by field. */
export function byField(issues, fieldOf) {
  const fields = {};
  for (const issue of issues) (fields[fieldOf(issue)] ??= []).push(issue.message);
  return JSON.stringify(fields);
}

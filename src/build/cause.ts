const FILE_PROBLEMS: Record<string, string> = {
  ENOENT: "no such file or folder",
  ENOTDIR: "not a folder",
  EISDIR: "a folder, not a file",
  EACCES: "permission denied",
  EEXIST: "it exists already",
};

/** The cause of a failure in one line. */
export function causeOf(error: unknown, file?: string): string {
  const { code = "", path = file, message = `${error}` } = Object(error) as NodeJS.ErrnoException;
  const cause = FILE_PROBLEMS[code] ?? message.replace(/^saywhy: /, "").replace(/\n(Require stack:| +at )[\s\S]*/, "");
  return path ? `${path}: ${cause}` : cause;
}

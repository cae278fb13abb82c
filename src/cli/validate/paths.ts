import { isAbsolute, relative, sep } from "node:path";

/** A file as a repository names it: from the working folder, with slashes. One outside that folder has no such name. */
export function repositoryPath(file: string): string | undefined {
  const path = relative(".", file);
  const steps = path.split(sep);
  return isAbsolute(path) || steps[0] === ".." ? undefined : steps.join("/");
}

import { type Judgment, type Library, nowOrLater } from "../shared/library";
import type { ZodIssue } from "./issue";
import { type ZodNode, zodOutline } from "./outline";
import { zodFindings } from "./zod";

interface Parsed {
  readonly data?: unknown;
  readonly error?: { readonly issues: readonly ZodIssue[] };
}

interface ZodSchema extends ZodNode {
  safeParse(input: unknown): Parsed;
  safeParseAsync(input: unknown): Promise<Parsed>;
}

const NEEDS_ASYNC = /synchronous parse/i;

export const zod: Library<ZodSchema> = {
  owns: (source) => "safeParseAsync" in source && ("_zod" in source || "_def" in source),
  outline: zodOutline,
  judge(source, input, { waits, options }) {
    const read = ({ data, error }: Parsed): Judgment =>
      error ? { findings: zodFindings(error.issues, { path: [], value: input }, options) } : { value: data };
    return nowOrLater(
      waits,
      NEEDS_ASYNC,
      () => read(source.safeParse(input)),
      () => source.safeParseAsync(input).then(read),
    );
  },
};

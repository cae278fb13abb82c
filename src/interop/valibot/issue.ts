export interface PathItem {
  readonly type: string;
  readonly origin: "key" | "value";
  readonly input: unknown;
  readonly key: unknown;
  readonly value: unknown;
}

/** An issue of Valibot 1. */
export interface ValibotIssue {
  readonly kind: string;
  readonly type: string;
  readonly input: unknown;
  readonly expected: string | null;
  readonly received: string;
  readonly message: string;
  readonly requirement?: unknown;
  readonly path?: readonly PathItem[] | undefined;
  readonly issues?: readonly ValibotIssue[] | undefined;
}

export const isValibotIssue = (given: object): given is ValibotIssue =>
  "kind" in given && "type" in given && "received" in given && typeof given.received === "string";

#!/usr/bin/env node
import { causeOf } from "../build/cause";
import { escapeControls } from "../report/text";
import { type Terminal, wantsColor } from "./command";
import { run } from "./run";

const terminal: Terminal = {
  print: (text) => process.stdout.write(`${text}\n`),
  warn: (text) => process.stderr.write(`saywhy: ${escapeControls(text)}\n`),
  env: process.env,
  isTerminal: !!process.stdout.isTTY,
  color: wantsColor(process.env, !!process.stdout.isTTY),
};

/** Exits once all is written. A schema module may hold a timer or a connection open, so waiting is not enough. */
function exit(status: number): void {
  process.exitCode = status;
  process.stdout.write("", () => process.stderr.write("", () => process.exit()));
}

function fail(error: unknown): void {
  terminal.warn(causeOf(error));
  exit(2);
}

// A reader such as `head` may leave early, which changes nothing about the result.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code === "EPIPE") return;
  terminal.warn(causeOf(error, "standard output"));
  process.exit(2);
});
process.stderr.on("error", () => {});
process.on("uncaughtException", fail);
// Node would exit with 0, "valid", when nothing is left that could settle a promise.
process.once("beforeExit", () => process.exitCode ?? fail("a promise in the schema module never settled"));

run(process.argv.slice(2), terminal).then(exit);

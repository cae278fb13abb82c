import { headers } from "next/headers";
import localizer from "./built/all.js";

/** The translator for whoever sent this request. Built messages are modules, so a standalone server reads no file. */
export const reader = async () => localizer.for((await headers()).get("accept-language"));

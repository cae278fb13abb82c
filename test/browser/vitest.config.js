import { defineConfig } from "vitest/config";

// These tests need Chromium and the built package, so the ordinary run leaves them out.
export default defineConfig({
  test: {
    include: ["test/browser/*.browser.js"],
    fileParallelism: false,
    testTimeout: 60_000,
    hookTimeout: 60_000,
    expect: { poll: { timeout: 10_000 } },
  },
});

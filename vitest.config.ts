import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["tests/**/*.test.ts", "examples/*/tests/**/*.test.ts"],
    globalSetup: ["tests/support/install-toolbox.ts"],
    // Most tests start real compilers, installers and servers. These limits only catch a hang.
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});

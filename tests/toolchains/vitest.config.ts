import { defineConfig } from "vitest/config";
import { TEST_FILES, TOOLCHAIN_TESTS } from "../../scripts/checker/common/test-files.ts";
import { registryAsOf } from "../support/registry-date.ts";

/** The tests that install other people's tools. They need the npm registry. */
export default defineConfig({
  test: {
    include: [TOOLCHAIN_TESTS],
    exclude: TEST_FILES.exclude,
    globalSetup: ["tests/support/install-toolbox.ts"],
    // Reaches every npm that a test starts, also through `upgrade` and `verify`.
    env: { npm_config_before: registryAsOf.toISOString() },
    maxWorkers: "100%",
    testTimeout: 900_000,
    hookTimeout: 900_000,
  },
});

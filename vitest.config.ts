import { defineConfig } from "vitest/config";
import { TEST_FILES, TOOLCHAIN_TESTS } from "./scripts/checker/common/test-files.ts";

export default defineConfig({
  test: {
    include: TEST_FILES.include,
    exclude: [...TEST_FILES.exclude, TOOLCHAIN_TESTS],
    // Tests mostly wait for another process, so the usual spare core would sit idle.
    maxWorkers: "100%",
    // Sizes V8's helper threads by the cores. Four to a process only compete on a small machine.
    execArgv: ["--v8-pool-size=0"],
    // Most tests start real compilers, installers and servers. These limits only catch a hang.
    testTimeout: 600_000,
    hookTimeout: 600_000,
  },
});

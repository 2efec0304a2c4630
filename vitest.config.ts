import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    exclude: ["test/browser/**"],
    testTimeout: 30_000,
    // Loading the source again for each file would take a quarter of the time.
    isolate: false,
    // By default one core is left idle, which on a machine with two is half of it.
    maxWorkers: availableParallelism(),
  },
});

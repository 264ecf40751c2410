import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";
import { nelderMeadFile, patchNelderMead } from "./scripts/lib/fmin-patch.mts";

export default defineConfig({
  test: {
    projects: [
      {
        plugins: [
          {
            name: "patch-fmin",
            transform: (source, path) => (nelderMeadFile.test(path) ? patchNelderMead(source) : undefined),
          },
        ],
        test: {
          name: "unit",
          include: ["test/**/*.test.ts"],
          exclude: ["test/editor/**"],
          // By default one core is left idle, which is half of a small machine.
          maxWorkers: availableParallelism(),
          // Inlined so that the patch reaches it.
          server: { deps: { inline: ["fmin"] } },
          testTimeout: 120_000,
          hookTimeout: 120_000,
        },
      },
      {
        test: {
          name: "editor",
          include: ["test/editor/**/*.test.ts"],
          globalSetup: "test/editor/harness/global-setup.ts",
          // The files share one VS Code, which lives in their one worker.
          fileParallelism: false,
          isolate: false,
          sequence: { groupOrder: 1 },
          testTimeout: 240_000,
          hookTimeout: 240_000,
          expect: { poll: { timeout: 120_000, interval: 100 } },
        },
      },
    ],
  },
});

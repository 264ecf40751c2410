import { availableParallelism } from "node:os";
import { defineConfig, type UserWorkspaceConfig } from "vitest/config";
import { nelderMeadFile, patchNelderMead } from "./scripts/lib/fmin-patch.mts";

/** These replace modules, so each needs a worker of its own. */
const MOCKING = ["test/extension/places.test.ts", "test/extension/open-in-browser.test.ts"];

const unitProject = (test: UserWorkspaceConfig["test"]): UserWorkspaceConfig => ({
  plugins: [
    {
      name: "patch-fmin",
      transform: (source, path) => (nelderMeadFile.test(path) ? patchNelderMead(source) : undefined),
    },
  ],
  test: {
    // By default one core is left idle, which is half of a small machine.
    maxWorkers: availableParallelism(),
    // Inlined so that the patch reaches it.
    server: { deps: { inline: ["fmin"] } },
    testTimeout: 240_000,
    hookTimeout: 240_000,
    ...test,
  },
});

export default defineConfig({
  test: {
    projects: [
      // The files share their workers, so that each model's loops are compiled once and not for every file.
      unitProject({
        name: "unit",
        include: ["test/**/*.test.ts"],
        exclude: ["test/editor/**", ...MOCKING],
        isolate: false,
      }),
      unitProject({ name: "unit-mocking", include: MOCKING }),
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

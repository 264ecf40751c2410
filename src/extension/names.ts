// These must agree with package.json.
export const NOTEBOOK_TYPE = "bathtub";
export const NOTEBOOK_EXTENSION = ".relnb";
export const CELL_LANGUAGE = "bathtub";
export const RESULT_MIME = "application/vnd.bathtub.result+json";
export const RENDERER_ID = "bathtub-result";
export const TOOL_NAME = "bathtub_runCell";
export const COMMAND_NAMES = [
  "fitModifiedWeibull",
  "analyseLifeData",
  "planTest",
  "newNotebook",
  "openExample",
  "exportReport",
] as const;
export type CommandName = (typeof COMMAND_NAMES)[number];

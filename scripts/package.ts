// npm run package
import { join } from "node:path";
import { name, version } from "../package.json";
import { root } from "./lib/paths";
import { runScript } from "./lib/run-script";
import { buildVsix } from "./lib/vsix";

runScript(() => buildVsix(join(root, `${name}-${version}.vsix`)));

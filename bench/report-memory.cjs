// Preloaded into a timed command. As an ES module it would start Node's module loader, and add to the time.
const { isMainThread } = require("node:worker_threads");

if (isMainThread) process.on("exit", () => console.error(process.resourceUsage().maxRSS));

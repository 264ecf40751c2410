import type { Method } from "./method";
import { mle } from "./mle";

export const methods: readonly Method[] = [mle];

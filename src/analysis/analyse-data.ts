import type { DataRequest } from "../language/request";
import type { Host } from "./host";
import { loadData } from "./load-data";
import { observe } from "./observe";
import { observeRepairs } from "./repairs/observe";
import type { DataResult } from "./result";

export async function analyseData(request: DataRequest, host: Host): Promise<DataResult> {
  const { groups, summary, readings } = await loadData([request], host);
  const [{ chosen, preview }] = readings;
  return {
    kind: "data",
    format: 1,
    data: summary,
    chosen,
    display: { observed: groups.map((group) => (group.histories ? observeRepairs(group) : observe(group))), preview },
  };
}

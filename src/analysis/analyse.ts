import type { Request } from "../language/request";
import { analyseData } from "./analyse-data";
import { analyseDescribe } from "./analyse-describe";
import { analyseFits } from "./analyse-fits";
import { analysePlan } from "./analyse-plan";
import { analyseSimulation } from "./analyse-simulation";
import type { Host } from "./host";
import type { Result } from "./result";

/** Runs one block. A mistake of the user's is thrown as an InputError. */
export async function analyse(request: Request, host: Host): Promise<Result> {
  switch (request.kind) {
    case "data":
      return analyseData(request, host);
    case "simulate":
      return analyseSimulation(request, host);
    case "fit":
      return analyseFits(request, host);
    case "plan":
      return analysePlan(request);
    case "describe":
      return analyseDescribe(request);
  }
}

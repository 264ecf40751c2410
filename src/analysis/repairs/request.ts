import { beyondLikelihood } from "../../language/check-stress";
import { USUAL_LIVES, type FitRequest } from "../../language/request";
import { InputError } from "../input-error";

/** Refuses the keys that are about the lives of units. */
export function checkForRepairs(request: FitRequest): void {
  const [objection] = beyondLikelihood(request, "system");
  if (objection) throw new InputError(objection.message, { key: objection.key });
  if (request.costRatio !== undefined) {
    const message =
      "With “system”, a repair does not renew a system, so there is no replacement age. Remove “cost-ratio”, or use “renewal” if each repair is as good as new.";
    throw new InputError(message, { key: "cost-ratio" });
  }
  if (request.life.join() !== USUAL_LIVES.join()) {
    const message =
      "With “system”, there are no B-lives, since a system fails many times. Remove “life”. “at” gives the repairs to expect by an age.";
    throw new InputError(message, { key: "life" });
  }
}

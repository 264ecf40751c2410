/** Node's words for a thread that fills its heap name no cure. Any other error stays as it is. */
export function explainFailure(error: NodeJS.ErrnoException): Error {
  if (error.code !== "ERR_WORKER_OUT_OF_MEMORY") return error;
  return new Error("The analysis ran out of memory. Try fewer rows, models or runs.", { cause: error });
}

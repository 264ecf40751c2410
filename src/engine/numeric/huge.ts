/** The logarithm of the largest double that is safe to compute with. */
export const LOG_OF_HUGE = 690;

/** In seconds, for retry plans. */
export const MINUTE = 60

/** In seconds, for retry plans. */
export const HOUR = 3600

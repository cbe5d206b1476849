/** Reads a Unix time as it was signed. Anything but digits is NaN, which fails the replay window. */
export const readEpoch = (text: string): number => (/^\d+$/.test(text) ? Number(text) : Number.NaN)

/** Writes milliseconds as whole Unix seconds. */
export const writeSeconds = (now: number): string => `${Math.floor(now / 1000)}`

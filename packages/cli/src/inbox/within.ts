/** Waits for a server, but not for ever: a driver may, on a connection that has gone silent. */
export function within<Result>(seconds: number, work: Promise<Result>): Promise<Result> {
  let timer: NodeJS.Timeout | undefined
  const late = new Promise<never>((_, reject) => {
    timer = setTimeout(reject, seconds * 1000, new Error(`it gave no answer in ${seconds} s`))
  })
  return Promise.race([work, late]).finally(() => clearTimeout(timer))
}

/** How long a server gets to accept the connection, and to say whether it has the inbox. */
export const CONNECT_SECONDS = 10

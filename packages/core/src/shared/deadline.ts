/** How long some work may take. */
export interface Deadline {
  ms: number
  /** Makes the reason with which late work is given up. */
  late(): unknown
  /** Gives the work up sooner, with its own reason. */
  signal?: AbortSignal | undefined
}

/**
 * Runs work, and rejects when its deadline comes. It aborts the work's signal too, but doesn't count
 * on that, since other people's code may ignore a signal.
 */
export function withDeadline<T>(
  { ms, late, signal }: Deadline,
  work: (given: { readonly signal: AbortSignal }) => T | PromiseLike<T>,
): Promise<T> {
  const controller = new AbortController()
  let release = (): void => {}
  return new Promise<T>((resolve, reject) => {
    signal?.throwIfAborted()
    function giveUp(reason: unknown): void {
      reject(reason)
      controller.abort(reason)
    }
    const forward = (): void => giveUp(signal?.reason)
    const timer = setTimeout(() => giveUp(late()), ms)
    signal?.addEventListener('abort', forward)
    release = () => {
      clearTimeout(timer)
      signal?.removeEventListener('abort', forward)
    }
    // Node makes the signal when it is first read, which costs more than all the rest of this.
    Promise.resolve(work(controller)).then(resolve, reject)
  }).finally(() => release())
}

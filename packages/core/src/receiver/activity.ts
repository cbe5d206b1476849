/** Counts a receiver's running work, so that `close` can wait for it. */
export class Activity {
  #running = 0
  #onIdle: (() => void) | undefined
  /** Set once `close` has been called. */
  closing: Promise<void> | undefined

  begin(): void {
    this.#running++
  }

  end(): void {
    // A turn later, so that the adapter has written the last answer before the process exits.
    if (!--this.#running && this.#onIdle) setTimeout(this.#onIdle)
  }

  close(): Promise<void> {
    this.closing ??= new Promise((resolve) => {
      if (this.#running) this.#onIdle = resolve
      else resolve()
    })
    return this.closing
  }
}

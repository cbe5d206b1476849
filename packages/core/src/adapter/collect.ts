import { type BodyError, tooLarge } from '../body-errors'
import { joinBytes } from '../bytes'
import type { Admission } from '../receiver/types'

/** Each piece costs over 200 bytes of heap, so smaller neighbours than this are joined. */
const MIN_PIECE_BYTES = 1024

/** The receiver answers this with its own 503, since the admission remembers the refusal. */
const NO_ROOM: BodyError = { code: 'BODY_INCOMPLETE', message: 'There was no room for the body' }

/** Gathers a body within its limits, in memory that stays near its size however it is chunked. */
export class Collector {
  #pieces: Uint8Array[] = []
  #size = 0
  readonly #limit: number
  readonly #admission: Admission | undefined

  constructor(limit: number | Admission) {
    this.#admission = typeof limit === 'object' ? limit : undefined
    this.#limit = this.#admission?.limit ?? (limit as number)
  }

  /** Gives the cause if the body has to be given up. */
  add(chunk: Uint8Array): BodyError | undefined {
    this.#size += chunk.length
    if (this.#size > this.#limit) return tooLarge(this.#limit)
    if (this.#admission?.hold(this.#size) === false) return NO_ROOM
    const pieces = this.#pieces
    const last = pieces.at(-1)
    if (last && last.length + chunk.length <= MIN_PIECE_BYTES) {
      pieces[pieces.length - 1] = joinBytes([last, chunk])
    } else pieces.push(chunk)
    return undefined
  }

  /** Gives the whole body, and lets go of its pieces. */
  take(): Uint8Array {
    const pieces = this.#pieces
    this.#pieces = []
    return pieces.length === 1 ? (pieces[0] as Uint8Array) : joinBytes(pieces)
  }

  /** Lets go of a body that was given up. */
  drop(): void {
    this.#pieces = []
    this.#admission?.release()
  }
}

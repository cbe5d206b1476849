import { type AnswerCode, PlugwireError } from './errors'
import { type Awaitable, isPending } from './values'

/** How long a store, a secret function, a schema or a sender's proof may take. */
const WAIT_MS = 4000

/**
 * Calls code that is not ours, and turns its failure or silence into `code`. `onLate` gets a
 * result that comes after the wait has ended.
 */
export function attempt<T>(
  code: AnswerCode,
  subject: string,
  call: () => Awaitable<T>,
  onLate?: (result: T) => void,
): Awaitable<T> {
  const failure = (cause: unknown): PlugwireError =>
    new PlugwireError(code, `${subject} failed`, { cause })
  let result: Awaitable<T>
  try {
    result = call()
  } catch (cause) {
    throw failure(cause)
  }
  if (!isPending(result)) return result

  const pending = Promise.resolve(result)
  return new Promise((resolve, reject) => {
    let deliver: ((value: T) => void) | undefined = resolve
    const timer = setTimeout(() => {
      deliver = onLate
      reject(new PlugwireError(code, `${subject} took over ${WAIT_MS} ms`))
    }, WAIT_MS)
    pending
      .then((value) => deliver?.(value))
      .catch((cause) => reject(failure(cause)))
      .finally(() => clearTimeout(timer))
  })
}

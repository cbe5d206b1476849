/** @jsxImportSource preact */
import type { ComponentChildren, JSX } from 'preact'
import { useCallback, useLayoutEffect, useRef, useState } from 'preact/hooks'

/** Anything that can be rendered. */
export type Children = { children?: ComponentChildren }

const MAX_ENTRIES = 500
let lastKey = 0

/** A list that keeps its latest 500 entries, each with a key. */
export function useLog<Entry>(): [{ key: number; entry: Entry }[], (entry: Entry) => void] {
  const [entries, setEntries] = useState<{ key: number; entry: Entry }[]>([])
  const add = useCallback((entry: Entry) => {
    const key = ++lastKey
    setEntries((old) => [...old.slice(1 - MAX_ENTRIES), { key, entry }])
  }, [])
  return [entries, add]
}

/** Gives the last failure's message, and the function that runs work and notes its failure. */
export function useAttempt(): [string, (work: () => unknown) => Promise<void>] {
  const [problem, setProblem] = useState('')
  const attempt = useCallback(async (work: () => unknown) => {
    setProblem('')
    try {
      await work()
    } catch (error) {
      setProblem(Object(error).message)
    }
  }, [])
  return [problem, attempt]
}

/** Handles a form's submit in the page. */
export const submitting =
  (work: (form: HTMLFormElement) => unknown) =>
  (event: Event): void => {
    event.preventDefault()
    work(event.currentTarget as HTMLFormElement)
  }

/** A value as text, whatever a module has posted. */
export function show(value: unknown): string {
  try {
    return JSON.stringify(value) ?? ''
  } catch {
    return '(not JSON)'
  }
}

/** Says what went wrong, if anything did. */
export const Problem = ({ children }: Children): JSX.Element => (
  <p class="problem" role="alert">
    {children}
  </p>
)

/** A button that submits nothing. */
export const Button = (props: JSX.IntrinsicElements['button']): JSX.Element => (
  <button type="button" {...props} />
)

/** A labelled line of text. */
export function TextField(props: {
  label: string
  value: string
  set(value: string): void
  list?: string
  required?: boolean
}): JSX.Element {
  const { label, set, ...rest } = props
  return (
    <label class="field">
      {label}
      <input
        {...rest}
        spellcheck={false}
        autocomplete="off"
        onInput={(event) => set(event.currentTarget.value)}
      />
    </label>
  )
}

/** A list that stays at its end as it grows. */
export function Log({
  label,
  count,
  children,
}: Children & { label: string; count: unknown }): JSX.Element {
  const ref = useRef<HTMLDivElement>(null)
  useLayoutEffect(() => {
    if (count) ref.current?.scrollTo(0, ref.current.scrollHeight)
  }, [count])
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so a keyboard must reach it
    <div class="log" role="log" aria-label={label} tabIndex={0} ref={ref}>
      {children}
    </div>
  )
}

/** The box for a chat's next message. The text stays if it could not be sent. */
export function Composer({
  label,
  send,
}: {
  label: string
  send(text: string): Promise<unknown>
}): JSX.Element {
  const [text, setText] = useState('')
  const [problem, attempt] = useAttempt()
  const submit = (): unknown =>
    attempt(() => send(text).then(() => setText((now) => (now === text ? '' : now))))
  return (
    <form onSubmit={submitting(submit)}>
      <div class="row">
        <input
          aria-label={label}
          placeholder={label}
          required
          value={text}
          onInput={(event) => setText(event.currentTarget.value)}
        />
        <button type="submit" class="primary">
          Send
        </button>
      </div>
      <Problem>{problem}</Problem>
    </form>
  )
}

/** @jsxImportSource preact */
import type {
  RenderUIWidgetData,
  UIMediaItem,
  UIWidgetAction,
  UIWidgetResponseEvent,
} from '@plugwire/openbot'
import type { JSX } from 'preact'
import { useState } from 'preact/hooks'
import { Button, Problem, submitting, useAttempt } from './parts'
import { Field, valuesOf } from './widget-field'

/** Sends the user's answer to a widget. */
export type Respond = (data: UIWidgetResponseEvent['data']) => Promise<void>

function Media({
  item: { type, url, title, alt, thumbnailUrl },
}: {
  item: UIMediaItem
}): JSX.Element {
  // Any other scheme could run in this page, which holds the token.
  const isSafe = (type === 'file' ? /^https?:\/\//i : /^(?:https?:\/\/|data:)/i).test(url)
  const Player = type === 'video' ? 'video' : 'audio'
  return (
    <figure>
      {!isSafe ? (
        <p class="hint">This address is not shown: {url.slice(0, 100)}</p>
      ) : type === 'file' ? (
        <a href={url} target="_blank" rel="noreferrer">
          {title ?? url}
        </a>
      ) : type === 'image' ? (
        <img src={url} alt={alt ?? title ?? ''} />
      ) : (
        <Player src={url} poster={thumbnailUrl} controls preload="none" aria-label={alt ?? title} />
      )}
      {title && type !== 'file' && <figcaption>{title}</figcaption>}
    </figure>
  )
}

/** Any of the five kinds. A list can be answered many times, and the others once. */
export function Widget({
  widget,
  respond,
}: {
  widget: RenderUIWidgetData
  respond: Respond
}): JSX.Element {
  const { kind, widgetId = '', title, description, media, metadata } = widget
  const [state, setState] = useState(widget.state ?? 'open')
  const [problem, attempt] = useAttempt()

  const answer = (actionId: string, values?: Record<string, unknown>, own?: object): unknown =>
    attempt(async () => {
      await respond({
        widgetId,
        actionId,
        values,
        metadata: own ? { ...metadata, ...own } : metadata,
      })
      if (kind !== 'list') setState('submitted')
    })

  /** A form's own buttons send what was typed, too. */
  function valuesFor(form: HTMLFormElement, value: unknown): Record<string, unknown> | undefined {
    const own = value === undefined ? undefined : { value }
    return widget.kind === 'form' ? { ...own, ...valuesOf(widget.fields, form) } : own
  }

  const buttons = (
    actions: UIWidgetAction[] | undefined,
    own?: object,
  ): JSX.Element[] | undefined =>
    actions?.map(({ id, label, value, variant, disabled }) => (
      <Button
        key={id}
        class={variant}
        disabled={disabled}
        onClick={({ currentTarget: { form } }) =>
          answer(id, valuesFor(form as HTMLFormElement, value), own)
        }
      >
        {label}
      </Button>
    ))

  function submit(form: HTMLFormElement): unknown {
    if (widget.kind !== 'form') return
    // A browser has no `required` for a group of boxes.
    const blank = widget.fields.find(
      ({ id, type, required }) => required && type === 'multiselect' && !new FormData(form).has(id),
    )
    return blank
      ? attempt(() => Promise.reject(new Error(`Choose at least one: ${blank.label}`)))
      : answer('submit', valuesOf(widget.fields, form))
  }

  return (
    <details class="widget" open={widget.display !== 'collapsed'}>
      <summary>
        {title ?? kind} {state !== 'open' && <span class="pill">{state}</span>}
      </summary>
      <form aria-label={title ?? kind} onSubmit={submitting(submit)}>
        <fieldset disabled={state !== 'open'}>
          {description && <p class="hint">{description}</p>}
          {media && <Media item={media} />}
          {widget.kind === 'message' && widget.body && <p>{widget.body}</p>}
          {widget.kind === 'form' &&
            widget.fields.map((field) => <Field key={field.id} field={field} />)}
          {widget.kind === 'media' && (
            <div class={`media ${widget.layout ?? 'single'}`}>
              {widget.items.map((item) => (
                <Media key={item.url} item={item} />
              ))}
            </div>
          )}
          {widget.kind === 'list' &&
            widget.items.map((item) => (
              <div key={item.id} class="row entry">
                {item.image && <img src={item.image} alt="" />}
                <span class="grow">
                  {item.label} {item.description && <small>{item.description}</small>}
                </span>
                {item.badge && <span class="pill">{item.badge}</span>}
                {item.status && (
                  <span class={`pill ${item.status}`}>{item.status.replace('_', ' ')}</span>
                )}
                {buttons(item.actions, { ...item.metadata, itemId: item.id })}
              </div>
            ))}
          <div class="row wrap">
            {widget.kind === 'form' && (
              <button type="submit" class="primary">
                {widget.submitLabel ?? 'Submit'}
              </button>
            )}
            {buttons(widget.actions)}
          </div>
        </fieldset>
        <Problem>{problem}</Problem>
      </form>
    </details>
  )
}

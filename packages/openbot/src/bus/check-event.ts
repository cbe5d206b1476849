import * as z from 'zod'
import { ensure, filled, parse } from '../errors'
import type { OpenBotEvent } from '../types/events'
import { fieldOf } from '../values'

/** Each of `optional` may also be null, as it often is in what a model writes. */
const shape = (required: z.ZodRawShape, optional: Record<string, z.ZodType> = {}): z.ZodObject =>
  z.object({
    ...required,
    ...Object.fromEntries(Object.entries(optional).map(([key, type]) => [key, type.nullish()])),
  })

/** Things whose ids come back in a response, and so must differ. */
const labelled = (required: z.ZodRawShape, optional: Record<string, z.ZodType>): z.ZodArray =>
  z
    .array(shape({ id: filled, label: z.string(), ...required }, optional))
    .refine((items) => new Set(items.map(({ id }) => id)).size === items.length, 'has an id twice')

const text = z.string()
const flag = z.boolean()
const metadata = z.object({})

const media = shape(
  { type: z.enum(['image', 'video', 'audio', 'file']), url: filled },
  { title: text, alt: text, thumbnailUrl: text, metadata },
)
const actions = labelled(
  {},
  { variant: z.enum(['primary', 'secondary', 'danger']), disabled: flag },
)
const fields = labelled(
  {
    type: z.enum([
      'text',
      'textarea',
      'password',
      'number',
      'boolean',
      'select',
      'multiselect',
      'date',
    ]),
  },
  {
    description: text,
    placeholder: text,
    required: flag,
    options: z.array(shape({ label: text, value: text })),
  },
)
const rows = labelled(
  {},
  {
    description: text,
    image: text,
    badge: text,
    actions,
    status: z.enum(['pending', 'in_progress', 'done', 'error', 'cancelled']),
    metadata,
  },
)

const common = shape(
  {},
  {
    widgetId: filled,
    title: text,
    description: text,
    media,
    actions,
    state: z.enum(['open', 'submitted', 'cancelled', 'error']),
    display: z.enum(['expanded', 'collapsed']),
    size: z.enum(['small', 'medium', 'large', 'full']),
    variant: z.enum(['default', 'basic']),
    metadata,
  },
)
const kind = (name: string, own: z.ZodObject): z.ZodObject =>
  common.extend({ kind: z.literal(name), ...own.shape })

const widget = z.discriminatedUnion('kind', [
  kind('message', shape({}, { body: text })),
  kind('choice', shape({ actions: actions.min(1, 'a choice needs at least one') })),
  kind('form', shape({ fields }, { submitLabel: text })),
  kind('list', shape({ items: rows })),
  kind(
    'media',
    shape({ items: z.array(media) }, { layout: z.enum(['single', 'grid', 'carousel']) }),
  ),
])

/** Whether a value is an object with a `type`, which is all that an event needs. */
export const isEvent = (value: unknown): value is OpenBotEvent =>
  typeof value === 'object' && typeof fieldOf(value, 'type') === 'string'

/** Refuses what is no event. `subject` starts the message. */
export function expectEvent(value: unknown, subject: string): asserts value is OpenBotEvent {
  ensure(isEvent(value), 'INVALID_EVENT', `${subject} an event: an object with a type`)
}

/** Refuses a widget that no client could show. */
export function checkWidget({ type, data }: OpenBotEvent): void {
  if (type !== 'client:ui:widget') return
  const kind = fieldOf(data, 'kind')
  parse(
    widget,
    data,
    'INVALID_EVENT',
    `A ${typeof kind === 'string' ? `${kind} ` : ''}widget is malformed`,
  )
}

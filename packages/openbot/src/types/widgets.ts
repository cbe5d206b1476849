/** A picture, a clip or a file. */
export interface UIMediaItem {
  type: 'image' | 'video' | 'audio' | 'file'
  url: string
  title?: string
  alt?: string
  thumbnailUrl?: string
  metadata?: Record<string, unknown>
}

/** A button. Its `id` comes back as the response's `actionId`. */
export interface UIWidgetAction {
  id: string
  label: string
  value?: unknown
  variant?: 'primary' | 'secondary' | 'danger'
  disabled?: boolean
}

/** One choice of a `select` or `multiselect` field. */
export interface UIWidgetOption {
  label: string
  value: string
}

/** A form's field. Its value comes back in the response's `values`, under its `id`. */
export interface UIWidgetField {
  id: string
  label: string
  type: 'text' | 'textarea' | 'password' | 'number' | 'boolean' | 'select' | 'multiselect' | 'date'
  description?: string
  placeholder?: string
  required?: boolean
  options?: UIWidgetOption[]
  defaultValue?: unknown
}

/** A list's row. */
export interface UIWidgetListItem {
  id: string
  label: string
  description?: string
  image?: string
  badge?: string
  actions?: UIWidgetAction[]
  status?: 'pending' | 'in_progress' | 'done' | 'error' | 'cancelled'
  metadata?: Record<string, unknown>
}

/** The fields of every widget. */
export interface UIWidgetBase {
  widgetId: string
  title?: string
  description?: string
  media?: UIMediaItem
  actions?: UIWidgetAction[]
  state?: 'open' | 'submitted' | 'cancelled' | 'error'
  display?: 'expanded' | 'collapsed'
  size?: 'small' | 'medium' | 'large' | 'full'
  variant?: 'default' | 'basic'
  metadata?: Record<string, unknown>
}

/** Shows text. */
export interface UIMessageWidget extends UIWidgetBase {
  kind: 'message'
  body?: string
}

/** Asks for one of its `actions`, of which it needs at least one. */
export interface UIChoiceWidget extends UIWidgetBase {
  kind: 'choice'
  actions: UIWidgetAction[]
}

/** Asks for values. */
export interface UIFormWidget extends UIWidgetBase {
  kind: 'form'
  fields: UIWidgetField[]
  submitLabel?: string
}

/** Shows rows. */
export interface UIListWidget extends UIWidgetBase {
  kind: 'list'
  items: UIWidgetListItem[]
}

/** Shows pictures, clips or files. */
export interface UIMediaWidget extends UIWidgetBase {
  kind: 'media'
  items: UIMediaItem[]
  layout?: 'single' | 'grid' | 'carousel'
}

/** A widget of any kind. */
export type UIWidgetSpec =
  UIMessageWidget | UIChoiceWidget | UIFormWidget | UIListWidget | UIMediaWidget

type Unnamed<Widget> = Widget extends unknown
  ? Omit<Widget, 'widgetId'> & { widgetId?: string }
  : never

/** A widget to show. With no `widgetId`, the client may give it one. */
export type RenderUIWidgetData = Unnamed<UIWidgetSpec>

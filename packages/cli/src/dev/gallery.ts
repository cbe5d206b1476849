import {
  agentOutput,
  definePlugin,
  type Plugin,
  type RenderUIWidgetData,
  uiWidget,
} from '@plugwire/openbot'

const swatch = (colour: string): string =>
  `data:image/svg+xml,${encodeURIComponent(`<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 16 9"><path fill="${colour}" d="M0 0h16v9H0z"/></svg>`)}`

const options = ['Small', 'Large'].map((label) => ({ label, value: label.toLowerCase() }))

const WIDGETS: RenderUIWidgetData[] = [
  {
    kind: 'message',
    title: 'A message',
    body: 'The export is ready.',
    actions: [{ id: 'seen', label: 'Got it' }],
  },
  {
    kind: 'choice',
    title: 'A choice',
    description: 'Deploy now?',
    actions: [
      { id: 'deploy', label: 'Deploy', variant: 'primary' },
      { id: 'discard', label: 'Discard', variant: 'danger' },
    ],
  },
  {
    kind: 'form',
    title: 'A form',
    submitLabel: 'Order',
    fields: [
      { id: 'item', label: 'Item', type: 'text', required: true },
      { id: 'count', label: 'Count', type: 'number', defaultValue: 1 },
      { id: 'size', label: 'Size', type: 'select', options },
      { id: 'spares', label: 'Spares', type: 'multiselect', options },
      { id: 'isGift', label: 'A gift', type: 'boolean' },
    ],
  },
  {
    kind: 'list',
    title: 'A list',
    items: [
      { id: 'build', label: 'Build', status: 'done', badge: '41 s' },
      {
        id: 'test',
        label: 'Test',
        status: 'error',
        actions: [{ id: 'rerun', label: 'Run again' }],
      },
    ],
  },
  {
    kind: 'media',
    title: 'Media',
    layout: 'grid',
    items: ['teal', 'coral'].map((title) => ({
      type: 'image',
      url: swatch(title),
      title,
      alt: `A ${title} swatch`,
    })),
    actions: [{ id: 'keep', label: 'Keep both' }],
  },
]

/** An agent that shows a widget of each kind, and then what its plugin hears of each answer. */
export const gallery: Plugin = definePlugin({
  id: 'gallery',
  name: 'Widget gallery',
  description: 'Shows each kind of widget',
  factory:
    ({ agentId }) =>
    (builder) =>
      builder
        .on('agent:invoke', (_, { state: { threadId } }) =>
          WIDGETS.map((widget) =>
            uiWidget({ agentId, threadId, widget: { ...widget, widgetId: widget.kind } }),
          ),
        )
        .on('client:ui:widget:response', ({ data }, { state: { threadId } }) => [
          agentOutput({ agentId, threadId, content: `The plugin got ${JSON.stringify(data)}` }),
        ]),
})

import {
  definePlugin,
  filters,
  type ItemID,
  ids,
  type MediaSummary,
  settings,
} from '@plugwire/streamfox'
import { expectTypeOf, it } from 'vitest'

const plugin = { id: ids.plugin('a'), name: 'A', version: '1.0.0' }

it('types settings from the declared fields', () => {
  const options = [
    { value: 'eu', label: 'EU' },
    { value: 'us', label: 'US' },
  ] as const
  definePlugin({
    plugin,
    configuration: {
      fields: [
        settings.password('token', { required: true }),
        settings.text('nick'),
        settings.number('limit', { defaultValue: 20 }),
        settings.select('mirror', { options: [{ value: 'eu', label: 'EU' }] }),
        settings.multiSelect('regions', { options, defaultValue: ['eu'] }),
        { key: 'plain', type: 'checkbox', label: 'Plain' },
      ],
    },
    install: { fields: [settings.checkbox('older', { defaultValue: false })] },
    resources: {
      meta: {
        handler({ itemID }, { settings }) {
          expectTypeOf(itemID).toEqualTypeOf<ItemID>()
          expectTypeOf(settings).toEqualTypeOf<{
            token: string
            nick?: string
            limit: number
            mirror?: 'eu'
            regions: ('eu' | 'us')[]
            plain?: boolean
            older: boolean
          }>()
          return { item: null }
        },
      },
    },
  })
})

it('takes a plain string for an id, and no id of another kind', () => {
  const film: MediaSummary = { id: 'tt1', mediaType: 'movie', title: 'A' }
  film.id = ids.imdb('tt1')
  // @ts-expect-error A video's id is not a title's.
  film.id = ids.video('main')
  expectTypeOf<string>().not.toExtend<ItemID>()
})

it('refuses what would fail at run time', () => {
  // @ts-expect-error A select needs options.
  filters.select('genre', {})
  // @ts-expect-error So does this one.
  settings.select('mirror')
  // @ts-expect-error There is no such option.
  settings.text('nick', { label: 'Nick', requierd: true })
  definePlugin({
    plugin,
    resources: {
      subtitles: { handler: () => ({ redirect: { url: 'https://example.com' } }) },
      // @ts-expect-error There is no such transport.
      stream: { handler: () => ({ streams: [{ transport: { kind: 'pigeon' } }] }) },
    },
  })
})

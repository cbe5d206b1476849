import { parameterOf } from '../contract/setting-rules'
import { badRequest } from '../errors'
import { check } from '../schema/check'
import { valueSchema } from '../schema/settings'
import type { SettingField, Settings, SettingValue } from '../types/settings'
import { firstOf, listOf, type Query, toBoolean } from './query'

const NUMBER = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i

/** Gives the function that reads these settings from a query, and applies their defaults. */
export function settingsParser(fields: readonly SettingField[]): (query: Query) => Settings {
  const prepared = fields.map((field) => ({
    field,
    name: parameterOf(field),
    schema: valueSchema(field),
  }))

  return (query) => {
    const entries: [string, SettingValue][] = []
    for (const { field, name, schema } of prepared) {
      const given = query.has(name) ? read(query, name, field) : undefined
      if (given !== undefined)
        check(schema, given, '', (_, reason) => badRequest(name, reason, given))
      // A handler that sorts its list must not change the next request's default.
      const { defaultValue } = field
      const value = given ?? (typeof defaultValue === 'object' ? [...defaultValue] : defaultValue)
      const isEmpty = value === undefined || (value as { length?: number }).length === 0
      if (field.required && isEmpty) throw badRequest(name, 'is a required setting')
      if (value !== undefined) entries.push([field.key, value])
    }
    return Object.fromEntries(entries)
  }
}

function read(query: Query, name: string, field: SettingField): SettingValue | undefined {
  switch (field.type) {
    case 'multi_select': {
      const isOption = (word: string): boolean => field.options.some(({ value }) => value === word)
      const list = [...new Set(listOf(query, name, isOption))]
      return list.length ? list : undefined
    }
    case 'select':
      return firstOf(query, name)
    case 'checkbox': {
      const text = firstOf(query, name)
      return text && toBoolean(name, text)
    }
    case 'number': {
      const text = firstOf(query, name)
      if (text && !NUMBER.test(text)) throw badRequest(name, 'must be a number', text)
      return text && Number(text)
    }
    default:
      return query.get(name)?.find(Boolean)
  }
}

import { parameterOf, withType } from '../contract/setting-rules'
import { ProtocolError, traced } from '../errors'
import { oneOf } from '../schema/check'
import type { AnySettingField } from '../types/sdk-settings'
import type {
  MultiSelectSetting,
  NumberSetting,
  SelectSetting,
  SettingField,
  SettingValue,
} from '../types/settings'
import { toBoolean } from './query'

/**
 * Reads settings from a query by the rules of StreamFox's own SDK, where `12px` is the number 12.
 * Unset ones are left out. Throws `REQUEST_INVALID`, with the field's key in `details.key`.
 */
export function parseInstallSettings(
  fields: readonly AnySettingField[] | undefined,
  query: URLSearchParams,
  traceId?: string,
): Record<string, SettingValue> {
  return traced(traceId, () => {
    const entries: [string, SettingValue][] = []
    for (const field of (fields ?? []).map(withType)) {
      const value = read(field, query.getAll(parameterOf(field)))
      const isEmpty = value === undefined || value === '' || (Array.isArray(value) && !value.length)
      if (field.required && isEmpty) throw refuse(field, 'is a required setting')
      if (value !== undefined) entries.push([field.key, value])
    }
    return Object.fromEntries(entries)
  })
}

const refuse = ({ key }: SettingField, reason: string): ProtocolError =>
  ProtocolError.requestInvalid(`${key} ${reason}`, { key })

function read(field: SettingField, given: string[]): SettingValue | undefined {
  if (field.type === 'multi_select') return readList(field, given)
  const [text] = given
  if (!text) return field.defaultValue
  switch (field.type) {
    case 'checkbox':
      return toBoolean(field.key, text.trim())
    case 'number':
      return readNumber(field, text)
    case 'select':
      return readChoice(field, text)
    default:
      return text
  }
}

function readNumber(field: NumberSetting, text: string): number {
  const { min, max, step } = field
  const value = Number.parseFloat(text)
  if (!Number.isFinite(value)) throw refuse(field, 'must be a number')
  if (min !== undefined && value < min) throw refuse(field, `must be at least ${min}`)
  if (max !== undefined && value > max) throw refuse(field, `must be at most ${max}`)
  const steps = step ? (value - (min ?? 0)) / step : 0
  // Decimal steps are not exact in binary.
  if (Math.abs(steps - Math.round(steps)) > 1e-9) {
    throw refuse(field, `must go in steps of ${step} from ${min ?? 0}`)
  }
  return value
}

function readChoice(field: SelectSetting | MultiSelectSetting, text: string): string {
  const values = field.options.map(({ value }) => value)
  if (!values.includes(text)) throw refuse(field, `must be ${oneOf(values)}`)
  return text
}

function readList(field: MultiSelectSetting, given: string[]): string[] | undefined {
  const words = given.flatMap((text) => text.split(',').map((word) => word.trim())).filter(Boolean)
  const chosen = words.length ? words : field.defaultValue
  if (!chosen) return undefined
  const list = [...new Set(chosen)].map((word) => readChoice(field, word))
  if (list.length > (field.maxSelected ?? Number.POSITIVE_INFINITY)) {
    throw refuse(field, `must have at most ${field.maxSelected} values`)
  }
  return list
}

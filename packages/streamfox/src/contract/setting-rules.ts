import { badManifest } from '../errors'
import { isRecord } from '../guards'
import { check } from '../schema/check'
import { valueSchema } from '../schema/settings'
import type { AnySettingField } from '../types/sdk-settings'
import type { SettingField } from '../types/settings'
import type { ManifestIndex } from './manifest-index'
import { RESERVED } from './parameters'

/** A setting's name in the URL. */
export const parameterOf = ({ queryParam, key }: SettingField): string => queryParam ?? key

/** Makes a field with no `type` a text field. What is no field is left for validation to name. */
export const withType = (field: AnySettingField): SettingField =>
  (isRecord(field) && field.type === undefined ? { ...field, type: 'text' } : field) as SettingField

/** {@link withType} for each of an object's `fields`, if it has a list of them. */
export function withTypes<Owner extends { fields?: readonly AnySettingField[] } | undefined>(
  owner: Owner,
): Owner & ({ fields?: readonly SettingField[] } | undefined) {
  const typed = Array.isArray(owner?.fields) && { ...owner, fields: owner.fields.map(withType) }
  return (typed || owner) as Owner & { fields?: readonly SettingField[] }
}

/** Throws on a default that is not a valid value, or on a name that the query already uses. */
export function checkSettings(
  fields: readonly SettingField[],
  index: ManifestIndex,
  path: string,
): void {
  const taken = new Map<string, string>()
  for (const [resource, targets] of index.targets) {
    for (const name of RESERVED[resource]) taken.set(name, 'the protocol')
    for (const { spec } of [...targets.values()].flatMap(({ filters }) => filters)) {
      const bounds = spec.valueType.endsWith('Range') ? [`${spec.key}Min`, `${spec.key}Max`] : []
      for (const name of [spec.key, ...bounds]) taken.set(name, `a filter of ${resource}`)
    }
  }

  const keys = new Set<string>()
  for (const [at, field] of fields.entries()) {
    const name = parameterOf(field)
    if (keys.has(field.key)) throw badManifest(`${path}[${at}].key`, `repeats "${field.key}"`)
    if (taken.has(name)) {
      const reason = `would be read from "${name}", which ${taken.get(name)} uses. Give it another queryParam`
      throw badManifest(`${path}[${at}]`, reason)
    }
    keys.add(field.key)
    taken.set(name, 'another setting')
    if (field.defaultValue === undefined) continue
    check(valueSchema(field), field.defaultValue, '', (_, reason) =>
      badManifest(`${path}[${at}].defaultValue`, reason),
    )
  }
}

/** Joins lists of settings. Where a key is in two, the later list's field takes its place. */
export const mergeSettings = (
  ...lists: (readonly SettingField[] | undefined)[]
): SettingField[] => [
  ...new Map(lists.flatMap((list = []) => list).map((field) => [field.key, field])).values(),
]

/** A field as clients may see it. A password's default stays here, and stands in for it. */
export function publicField(field: SettingField): SettingField {
  if (field.type !== 'password' || field.defaultValue === undefined) return field
  const { defaultValue, required, ...rest } = field
  return required && !defaultValue ? { ...rest, required } : rest
}

import type {
  CheckboxSetting,
  MultiSelectSetting,
  NumberSetting,
  SelectSetting,
  SettingField,
  TextSetting,
} from '../types/settings'
import { labelOf } from './label'

type Options<Field> = Omit<Field, 'key' | 'type' | 'label'> & { label?: string }

/** `Given` is inferred, which would let a misspelt option through. */
type Exactly<Given, Allowed> = Given & Record<Exclude<keyof Given, keyof Allowed>, never>

type Built<Key, Type, Given> = { key: Key; type: Type; label: string } & NoInfer<Given>

/** Makes a setting, and keeps its key and options in its type. */
export type SettingBuilder<Field, Type> = <
  const Key extends string,
  const Given extends Options<Field> = Options<Field>,
>(
  key: Key,
  ...options: Field extends { options: unknown }
    ? [options: Exactly<Given, Options<Field>>]
    : [options?: Exactly<Given, Options<Field>>]
) => Built<Key, Type, Given>

const builder = <Field, Type extends SettingField['type']>(
  type: Type,
  defaults: object = {},
): SettingBuilder<Field, Type> =>
  ((key: string, options: { label?: string } = {}) => ({
    key,
    type,
    ...defaults,
    ...options,
    label: options.label ?? labelOf(key),
  })) as SettingBuilder<Field, Type>

/** A line of text. */
export const text = builder<TextSetting, 'text'>('text')
/** A secret. Its default is never published, and a URL that holds it is never cached publicly. */
export const password = builder<TextSetting, 'password'>('password')
/** Several lines of text. */
export const textarea = builder<TextSetting, 'textarea'>('textarea')
/** A number. */
export const number = builder<NumberSetting, 'number'>('number')
/** A yes or a no. */
export const checkbox = builder<CheckboxSetting, 'checkbox'>('checkbox')
/** One of the options. */
export const select = builder<SelectSetting, 'select'>('select')
/** Some of the options. */
export const multiSelect = builder<MultiSelectSetting, 'multi_select'>('multi_select', {
  searchable: true,
})

/** Makes the fields of `configuration`, as plain objects. The label defaults to the key's words. */
export const settings = { text, password, textarea, number, checkbox, select, multiSelect }

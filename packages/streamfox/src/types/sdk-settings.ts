// The names that StreamFox's own SDK gives to settings.
import type {
  CheckboxSetting,
  MultiSelectSetting,
  NumberSetting,
  SelectSetting,
  SettingField,
  SettingOption,
  SettingValue,
  TextSetting,
} from './settings'

type Keyed<Field, Type, Key> = Omit<Field, 'key' | 'type'> & {
  key: Key
  /** A field without it is read as text. */
  type?: Type
}

/** A line of text. */
export type TextSettingField<Key extends string = string> = Keyed<TextSetting, 'text', Key>
/** A secret. */
export type PasswordSettingField<Key extends string = string> = Keyed<TextSetting, 'password', Key>
/** Several lines of text. */
export type TextareaSettingField<Key extends string = string> = Keyed<TextSetting, 'textarea', Key>
/** A number. */
export type NumberSettingField<Key extends string = string> = Keyed<NumberSetting, 'number', Key>
/** A yes or a no. */
export type CheckboxSettingField<Key extends string = string> = Keyed<
  CheckboxSetting,
  'checkbox',
  Key
>
/** One of the options. */
export type SelectSettingField<Key extends string = string> = Keyed<SelectSetting, 'select', Key>
/** Some of the options. */
export type MultiSelectSettingField<Key extends string = string> = Keyed<
  MultiSelectSetting,
  'multi_select',
  Key
>

/** A setting of any type. */
export type AnySettingField =
  | SettingField
  | TextSettingField
  | PasswordSettingField
  | TextareaSettingField
  | NumberSettingField
  | CheckboxSettingField
  | SelectSettingField
  | MultiSelectSettingField

/** A setting's `type`. */
export type SettingFieldType = SettingField['type']
/** One choice of a select. */
export type SettingFieldOption = SettingOption
/** Any setting's value. */
export type SettingPrimitive = SettingValue

type ValueOfType<Type> = Type extends 'number'
  ? number
  : Type extends 'checkbox'
    ? boolean
    : Type extends 'multi_select'
      ? string[]
      : string

/** The settings that a list of fields gives. Unlike `SettingsOf`, it types an unset one as present. */
export type InferSettings<Fields extends readonly AnySettingField[]> = {
  [Field in Fields[number] as Field['key']]: ValueOfType<
    Field extends { type?: infer Type } ? NonNullable<Type> : 'text'
  >
}

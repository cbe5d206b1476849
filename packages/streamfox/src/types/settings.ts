/** What every setting has. */
export interface BaseSetting<Type extends string, Value> {
  key: string
  type: Type
  label: string
  description?: string
  placeholder?: string
  /** A request without it is refused, unless it has a default. */
  required?: boolean
  /** Its name in the URL. Default: `key`. */
  queryParam?: string
  defaultValue?: Value
}

/** One choice of a select. */
export interface SettingOption {
  label: string
  value: string
}

/** A line of text, a secret, or several lines. A password's default is never published. */
export type TextSetting = BaseSetting<'text' | 'password' | 'textarea', string>

/** A number, which may have decimals. */
export interface NumberSetting extends BaseSetting<'number', number> {
  min?: number
  max?: number
  /** Counted from `min`, or from 0. */
  step?: number
}

/** A yes or a no. */
export type CheckboxSetting = BaseSetting<'checkbox', boolean>

/** One of the options. */
export interface SelectSetting extends BaseSetting<'select', string> {
  options: readonly SettingOption[]
}

/** Some of the options. */
export interface MultiSelectSetting extends BaseSetting<'multi_select', readonly string[]> {
  options: readonly SettingOption[]
  searchable?: boolean
  maxSelected?: number
}

/** A value that the user enters in the installer, and that every request then carries. */
export type SettingField =
  TextSetting | NumberSetting | CheckboxSetting | SelectSetting | MultiSelectSetting

/** Any setting's value. */
export type SettingValue = string | number | boolean | string[]

/** Settings whose fields are not known to the compiler. */
export type Settings = Record<string, SettingValue | undefined>

type Choice<Field> = Field extends { options: readonly { value: infer Value }[] } ? Value : string

type ValueOf<Field extends SettingField> = {
  text: string
  password: string
  textarea: string
  number: number
  checkbox: boolean
  select: Choice<Field>
  multi_select: Choice<Field>[]
}[Field['type']]

type AlwaysSet = { required: true } | { defaultValue: NonNullable<unknown> }

type Flat<T> = { [Key in keyof T]: T[Key] } & unknown

/** The settings that these fields give. One is optional unless it is required or has a default. */
export type SettingsOf<Field extends SettingField> = [Field] extends [never]
  ? Settings
  : string extends Field['key']
    ? Settings
    : Flat<
        { [F in Extract<Field, AlwaysSet> as F['key']]: ValueOf<F> } & {
          [F in Exclude<Field, AlwaysSet> as F['key']]?: ValueOf<F>
        }
      >

/** A plugin's settings, as its manifest declares them. */
export interface PluginConfiguration<Field extends SettingField = SettingField> {
  /** Whether the plugin must be set up before it is installed. */
  required?: boolean
  fields?: readonly Field[]
}

/** The installer page's words. Its last two fields are the older form of `configuration`. */
export interface InstallOptions<Field extends SettingField = SettingField> {
  enabled?: boolean
  /** Default: the plugin's name. */
  title?: string
  /** Default: the plugin's version. */
  subtitle?: string
  description?: string
  logo?: string
  installButtonText?: string
  openManifestButtonText?: string
  configurationRequired?: boolean
  fields?: readonly Field[]
}

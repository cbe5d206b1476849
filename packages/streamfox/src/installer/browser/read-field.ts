import { MAX_LIST_SIZE } from '../../contract/parameters'
import type { MultiSelectSetting, SettingField } from '../../types/settings'

/** What a control adds to the link, or what is wrong with it. */
export interface Reading {
  values: string[]
  error?: string | undefined
}

/** Reads one setting's control, by the rules that the server applies to the link. */
export function readField(field: SettingField, control: HTMLElement): Reading {
  if (field.type === 'multi_select') {
    const boxes = control.querySelectorAll<HTMLInputElement>('input:checked')
    const values = [...boxes].map(({ value }) => value)
    return { values, error: choiceError(field, values.length) }
  }
  const { value, checked, validity } = control as HTMLInputElement
  if (field.type === 'checkbox') {
    // Left out, an unticked box would take its default, or count as missing.
    return { values: checked ? ['1'] : field.defaultValue || field.required ? ['0'] : [] }
  }
  const values = value ? [value] : []
  if (validity.badInput) return { values, error: 'Enter a number.' }
  if (validity.valueMissing) {
    return { values, error: field.type === 'select' ? 'Choose an option.' : 'Fill in this field.' }
  }
  if (field.type !== 'number' || validity.valid) return { values }
  if (validity.rangeUnderflow) return { values, error: `Enter ${field.min} or more.` }
  if (validity.rangeOverflow) return { values, error: `Enter ${field.max} or less.` }
  return { values, error: `Go in steps of ${field.step}, from ${field.min ?? 0}.` }
}

function choiceError(
  { required, defaultValue, maxSelected }: MultiSelectSetting,
  count: number,
): string | undefined {
  const limit = Math.min(maxSelected ?? MAX_LIST_SIZE, MAX_LIST_SIZE)
  if (count > limit) return `Choose at most ${limit}.`
  // A link can't say "none": the default would come back.
  return !count && (required || defaultValue?.length) ? 'Choose at least one.' : undefined
}

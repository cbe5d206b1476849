/** @jsxImportSource preact */
import type { UIWidgetField } from '@plugwire/openbot'
import type { JSX } from 'preact'

/** One field of a form widget. */
export function Field({ field }: { field: UIWidgetField }): JSX.Element {
  const { id: name, type, label, description, placeholder, required, options, defaultValue } = field
  const hint = description && <small>{description}</small>
  if (type === 'boolean') {
    return (
      <label class="tick">
        <input type="checkbox" name={name} defaultChecked={Boolean(defaultValue)} /> {label} {hint}
      </label>
    )
  }
  const chosen = [defaultValue].flat()
  if (type === 'multiselect') {
    return (
      <fieldset class="field">
        <legend>{label}</legend>
        {hint}
        {options?.map(({ label, value }) => (
          <label key={value} class="tick">
            <input
              type="checkbox"
              name={name}
              value={value}
              defaultChecked={chosen.includes(value)}
            />{' '}
            {label}
          </label>
        ))}
      </fieldset>
    )
  }
  const text = { name, required, placeholder, defaultValue: `${defaultValue ?? ''}` }
  return (
    // biome-ignore lint/a11y/noLabelWithoutControl: each branch is a control
    <label class="field">
      {label} {hint}
      {type === 'select' ? (
        <select name={name} required={required}>
          <option value="">{placeholder}</option>
          {options?.map(({ label, value }) => (
            <option key={value} value={value} selected={chosen.includes(value)}>
              {label}
            </option>
          ))}
        </select>
      ) : type === 'textarea' ? (
        <textarea {...text} />
      ) : (
        <input {...text} type={type as 'text'} step="any" autocomplete="off" />
      )}
    </label>
  )
}

/** Reads a form, with each value in its field's type. One that is left blank is left out. */
export function valuesOf(
  fields: readonly UIWidgetField[],
  form: HTMLFormElement,
): Record<string, unknown> {
  const data = new FormData(form)
  function read({ id, type }: UIWidgetField): unknown {
    if (type === 'boolean') return data.has(id)
    if (type === 'multiselect') return data.getAll(id)
    const value = data.get(id) || undefined
    return type === 'number' && value ? Number(value) : value
  }
  return Object.fromEntries(fields.map((field) => [field.id, read(field)]))
}

import { html } from 'hono/html'
import type { MultiSelectSetting, SettingField } from '../types/settings'

/** HTML in which every value has been escaped. */
export type Markup = ReturnType<typeof html>

/** With fewer options, a search box is only in the way. */
const SEARCH_FROM = 8

/** Writes one setting's control, with its label, its help and the place for its error. */
export function renderField(field: SettingField, index: number): Markup {
  const id = `field-${index}`
  const label = html`${field.label}${field.required && field.type !== 'checkbox' && html` <span class="hint">(required)</span>`}`
  const help = html`<p id="${id}-help" class="hint">${field.description}</p>`
  const error = html`<p id="${id}-error" class="error" aria-live="polite"></p>`
  const named = html`id="${id}" aria-describedby="${id}-help ${id}-error"`

  if (field.type === 'multi_select') {
    return html`<fieldset class="field" ${named}>
      <legend>${label}</legend>${help}${renderChoices(field)}${error}
    </fieldset>`
  }
  if (field.type === 'checkbox') {
    return html`<div class="field">
      <label class="choice"><input type="checkbox" ${named} ${field.defaultValue && 'checked'}>${label}</label>
      ${help}${error}
    </div>`
  }
  const attributes = html`${named} ${field.required && 'required'}`
  return html`<div class="field">
    <label for="${id}">${label}</label>${help}${renderControl(field, attributes)}${error}
  </div>`
}

function renderControl(field: SettingField, attributes: Markup): Markup {
  const { placeholder = '', defaultValue = '' } = field
  switch (field.type) {
    case 'select':
      return html`<select ${attributes}>
        ${!defaultValue && html`<option value="">${placeholder || 'Choose…'}</option>`}
        ${field.options.map(
          ({ value, label }) =>
            html`<option value="${value}" ${value === defaultValue && 'selected'}>${label}</option>`,
        )}
      </select>`
    case 'textarea':
      // A parser drops the first line break in a textarea, so the default's own is not the first.
      return html`<textarea ${attributes} rows="3" placeholder="${placeholder}">${`\n${defaultValue}`}</textarea>`
    case 'number': {
      const { min = '', max = '', step = 'any' } = field
      return html`<input type="number" ${attributes} min="${min}" max="${max}" step="${step}" placeholder="${placeholder}" value="${defaultValue}">`
    }
    default:
      return html`<input type="${field.type}" ${attributes} autocapitalize="off" spellcheck="false" placeholder="${placeholder}" value="${defaultValue}">`
  }
}

function renderChoices({
  label,
  options,
  searchable,
  placeholder,
  defaultValue = [],
}: MultiSelectSetting): Markup {
  return html`${
    searchable &&
    options.length >= SEARCH_FROM &&
    html`<input type="search" aria-label="Search ${label}" placeholder="${placeholder ?? 'Search'}">`
  }<div class="choices">${options.map(
    ({ value, label }) =>
      html`<label class="choice"><input type="checkbox" value="${value}" ${defaultValue.includes(value) && 'checked'}>${label}</label>`,
  )}</div>`
}

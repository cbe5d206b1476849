// Runs in the installer page: it keeps the links and the errors in step with the form.
import type { PageData } from '../page-data'
import { baseLinks } from './links'
import { readField } from './read-field'

const find = <T extends HTMLElement>(selector: string): T => document.querySelector(selector) as T

const data: PageData = JSON.parse(find('[data-page]').dataset.page as string)
const links = baseLinks(data)
const form = find<HTMLFormElement>('form')
const output = find<HTMLInputElement>('#link')
const status = find('#status')
const install = find<HTMLAnchorElement>('#install') as HTMLAnchorElement | null
const manifest = find<HTMLAnchorElement>('#manifest')

const rows = data.config.installer.fields.map((field, index) => ({
  field,
  control: find(`#field-${index}`),
  message: find(`#field-${index}-error`),
  // An error shows once the user is done with the field, and not while they first type in it.
  isTouched: false,
}))

/** Gives the control to mend first, if there is no link yet. */
function update(): HTMLElement | undefined {
  const parts: string[] = []
  let invalid: HTMLElement | undefined
  for (const { field, control, message, isTouched } of rows) {
    const { values, error } = readField(field, control)
    const shown = (isTouched && error) || ''
    if (message.textContent !== shown) message.textContent = shown
    control.ariaInvalid = `${Boolean(shown)}`
    if (error) invalid ??= control.querySelector('input') ?? control
    const name = field.queryParam ?? field.key
    // Not every URL parser takes a plus sign for a space.
    for (const value of values)
      parts.push(`${new URLSearchParams([[name, value]])}`.replaceAll('+', '%20'))
  }

  const query = parts.length ? `?${parts.join('&')}` : ''
  const isTooLong = query.length > data.maxQueryLength
  status.textContent = isTooLong ? 'These settings are too long for a link. Shorten them.' : ''
  status.className = isTooLong ? 'error' : 'hint'
  if (isTooLong) invalid ??= output

  output.value = invalid ? '' : links.install + query
  for (const [anchor, link] of [
    [install, links.install],
    [manifest, links.manifest],
  ] as const) {
    anchor?.setAttribute('href', invalid ? '#' : link + query)
    anchor?.setAttribute('aria-disabled', `${Boolean(invalid)}`)
  }
  return invalid
}

/** Shows every error, and moves to the first. */
function isComplete(): boolean {
  for (const row of rows) row.isTouched = true
  const invalid = update()
  invalid?.focus()
  return !invalid
}

async function copy(): Promise<void> {
  if (!isComplete()) return
  try {
    await navigator.clipboard.writeText(output.value)
    status.textContent = 'Copied.'
  } catch {
    // Over plain HTTP, as on a home network, only the older way exists.
    output.select()
    status.textContent = document.execCommand('copy')
      ? 'Copied.'
      : 'The link is selected. Copy it now.'
  }
}

for (const row of rows) {
  const { control, field } = row
  if (control instanceof HTMLInputElement && field.type === 'number') {
    // With no `min`, a browser counts steps from the first value, and the server from 0.
    const { value } = control
    control.removeAttribute('value')
    control.value = value
  }
  control.addEventListener('change', () => {
    row.isTouched = true
  })
  const search = control.querySelector<HTMLInputElement>('[type=search]')
  search?.addEventListener('input', () => {
    const wanted = search.value.trim().toLowerCase()
    for (const choice of control.querySelectorAll('label')) {
      choice.hidden = !choice.textContent?.toLowerCase().includes(wanted)
    }
  })
}
for (const anchor of [install, manifest]) {
  anchor?.addEventListener('click', (event) => isComplete() || event.preventDefault())
}
form.addEventListener('input', update)
// A press on one control ends the edit of another. An error shown then would move the page under
// the pointer, and the click would miss.
let isPressed = false
addEventListener('mousedown', () => {
  isPressed = true
})
for (const type of ['mouseup', 'keydown', 'input']) {
  addEventListener(type, () => {
    isPressed = false
  })
}
addEventListener('mouseup', update)
form.addEventListener('change', () => isPressed || update())
form.addEventListener('submit', (event) => event.preventDefault())
form.addEventListener('keydown', (event) => {
  const { key, target, isComposing } = event
  if (
    key !== 'Enter' ||
    isComposing ||
    !(target instanceof HTMLInputElement) ||
    target.type === 'search'
  )
    return
  event.preventDefault()
  ;(install ?? manifest).click()
})
find('#copy').addEventListener('click', copy)
// Going back restores the fields after this script has run.
addEventListener('pageshow', update)
update()

/// <reference path="../inline.d.ts" />
import { html, raw } from 'hono/html'
import { MAX_QUERY_LENGTH } from '../contract/parameters'
import type { StudioConfig } from '../server/studio-config'
import script from './browser/main.ts?raw'
import { type Markup, renderField } from './fields'
import type { PageData } from './page-data'
import style from './style.css?raw'

/** The app adds its own parameters to those of the link. */
const APP_QUERY_LENGTH = 1024

/** Writes the installer, with all that it needs inside it, so that it works under any path. */
export function renderPage(config: StudioConfig, ownPath: string, nonce: string): string {
  const { enabled, title, subtitle, description, logo } = config.installer
  const data: PageData = { config, ownPath, maxQueryLength: MAX_QUERY_LENGTH - APP_QUERY_LENGTH }
  const body = enabled
    ? html`${renderForm(config)}
      <noscript><p class="error">This page needs JavaScript to make the link.</p></noscript>
      <script type="module" nonce="${nonce}" data-page="${JSON.stringify(data)}">${raw(script)}</script>`
    : html`<p class="hint">This plugin is not installed from this page.</p>`

  return `${html`<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>${title}</title>
    <link rel="icon" href="${logo ?? 'data:,'}">
    <style nonce="${nonce}">${raw(style)}</style>
  </head>
  <body>
    <main>
      <header>
        ${logo && html`<img src="${logo}" alt="">`}
        <div><h1>${title}</h1><p class="hint">${subtitle}</p></div>
      </header>
      <p class="about">${description}</p>
      ${body}
    </main>
  </body>
</html>`}`
}

function renderForm({ installer, deeplink }: StudioConfig): Markup {
  const { fields, configurationRequired, installButtonText, openManifestButtonText } = installer
  const hasPassword = fields.some(({ type }) => type === 'password')
  return html`<form novalidate autocomplete="off">
    ${configurationRequired && fields.length > 0 && html`<p class="hint">Fill in the settings before you install.</p>`}
    ${fields.map(renderField)}
    <div class="field result">
      <label for="link">${deeplink.enabled ? 'Install link' : 'Manifest URL'}</label>
      <div class="row">
        <input id="link" readonly placeholder="Complete the settings above" aria-describedby="status">
        <button id="copy" type="button">Copy</button>
      </div>
      <p id="status" class="hint" role="status"></p>
      ${hasPassword && html`<p class="hint">The link holds any password that you enter. Keep it private.</p>`}
    </div>
    <div class="actions">
      ${deeplink.enabled && html`<a id="install" class="button primary" href="#">${installButtonText}</a>`}
      <a id="manifest" class="button" href="#" target="_blank" rel="noreferrer">${openManifestButtonText}</a>
    </div>
  </form>`
}

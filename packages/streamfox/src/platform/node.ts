export { openFolder } from './folder'
export { listen } from './listen'

/** Opens a link as the system does. */
export async function openInBrowser(url: string): Promise<void> {
  const { default: open } = await import('open')
  await open(url)
}

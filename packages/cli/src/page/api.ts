// Kept for this tab, so that a reload works and the address bar shows no token.
const given = new URLSearchParams(location.hash.slice(1)).get('token')
if (given) {
  sessionStorage.setItem('token', given)
  history.replaceState(null, '', '/')
}
// A new run's address, pasted into this tab, differs after the # alone.
addEventListener('hashchange', () => location.hash.includes('token=') && location.reload())

const { command } = document.documentElement.dataset

const REASONS: Record<number, string> = {
  401: `Open the address that ${command} printed: it has the token for this run.`,
  413: 'That is over 256 KiB. Send it with plugwire send --data.',
}

/** Calls the server: a POST if there is a body. It rejects with a message for the user. */
export async function request(path: string, body?: object): Promise<Response> {
  const response = await fetch(`/api${path}`, {
    method: body ? 'POST' : 'GET',
    headers: { authorization: `Bearer ${sessionStorage.getItem('token')}` },
    body: body && JSON.stringify(body),
  }).catch(() => {
    throw new Error(`${command} has stopped.`)
  })
  if (response.ok) return response
  throw new Error(REASONS[response.status] ?? (await response.json()).message)
}

/** {@link request}, for an answer in JSON. */
export const call = async <Result>(path: string, body?: object): Promise<Result> =>
  (await request(path, body)).json()

/** Gives each line of an answer as it arrives, parsed. */
export async function* lines<Line>({ body }: Response): AsyncGenerator<Line> {
  const reader = body?.pipeThrough(new TextDecoderStream()).getReader()
  let rest = ''
  for (let chunk = await reader?.read(); chunk?.value; chunk = await reader?.read()) {
    const whole = (rest + chunk.value).split('\n')
    rest = whole.pop() ?? ''
    for (const line of whole) yield JSON.parse(line)
  }
}

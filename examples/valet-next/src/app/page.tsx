import type { ReactNode } from 'react'
import { Chat } from '../chat'
import { required } from '../env'

/** The variables are read when the page is served, not when it is built. */
export const dynamic = 'force-dynamic'

/** A server component: only the agent's id and the URL reach the browser. */
export default function Page(): ReactNode {
  return (
    <main>
      <h1>Support chat</h1>
      <Chat agentId={required('VALET_AGENT_UUID')} baseUrl={process.env.VALET_BASE_URL} />
    </main>
  )
}

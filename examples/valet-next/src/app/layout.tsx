import type { ReactNode } from 'react'

/** The page's title. */
export const metadata = { title: 'Support chat' }

/** The frame around every page. */
export default function Layout({ children }: { children: ReactNode }): ReactNode {
  return (
    <html lang="en" style={{ colorScheme: 'light dark', font: '16px/1.5 system-ui, sans-serif' }}>
      <body style={{ maxWidth: '32rem', margin: 'auto', padding: '0 1rem' }}>{children}</body>
    </html>
  )
}

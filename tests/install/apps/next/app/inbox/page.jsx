'use client'
import { useHead } from '@unhead/react'
import { useState } from 'react'

export default function Inbox() {
  const [unread, setUnread] = useState(1)
  useHead({ title: `(${unread}) Inbox`, meta: [{ name: 'description', content: 'Your mail' }] })
  return <button onClick={() => setUnread(unread + 1)}>Fetch</button>
}

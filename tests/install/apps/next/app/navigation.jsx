'use client'
import Link from 'next/link'
import { useEffect } from 'react'

export function Navigation() {
  useEffect(() => void (window.hydrated = true), [])
  return <nav>{['/', '/inbox', '/plain'].map(path => <Link key={path} href={path}>{path}</Link>)}</nav>
}

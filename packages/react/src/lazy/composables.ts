'use client'
// Stands in for the main entry point in a build with `lazyHead`. These hooks only note a call, and leave the rest of
// the adapter to the engine's chunk.
import { useContext } from 'react'
import type { Unhead } from 'unhead/types'
import type * as eager from '../composables'
import { findHead, HeadContext } from '../context'
import { type HeadProps, useHeadProps } from '../head-props'
import { useNote } from './note'

export { defineLink, defineScript, hookImports, useScript } from '../index'
export type { HeadProps }

/** `useHead` for a lazy head. */
export const useHead: typeof eager.useHead = (input, options) => useNote('useHead', input, options)
/** `useSeoMeta` for a lazy head. */
export const useSeoMeta: typeof eager.useSeoMeta = (input, options) => useNote('useSeoMeta', input, options)
/** `useHeadSafe` for a lazy head. */
export const useHeadSafe: typeof eager.useHeadSafe = (input, options) => useNote('useHeadSafe', input, options)

/** The head of the nearest `UnheadProvider`. */
export function useUnhead(): Unhead {
  return findHead(useContext(HeadContext)) as Unhead
}

/** `Head` for a lazy head. */
export function Head(props: HeadProps): null {
  useHead(useHeadProps(props))
  return null
}

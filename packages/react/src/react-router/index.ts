'use client'
import { createElement, type ReactElement } from 'react'
import { Meta as RouterMeta } from 'react-router'
import { Head } from '../head'

/**
 * Stands in for React Router's `Meta`. The tags of the routes' `meta` exports become an entry of the head, so a
 * `useHead` in a route replaces them instead of adding a second title or description.
 * @example
 * <head><Meta /><Links /></head>
 */
export function Meta(): ReactElement {
  // Called, not rendered: React would put the elements into the document itself.
  return createElement(Head, null, RouterMeta())
}

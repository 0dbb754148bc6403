'use client'
import { HeadContent as RouterHeadContent } from '@tanstack/react-router'
import { Children, createElement, Fragment, type ReactElement } from 'react'
import { Head } from '../head'

type CrossOrigin = 'anonymous' | 'use-credentials'

/** The props of TanStack's `HeadContent`. */
export interface HeadContentProps {
  assetCrossOrigin?: CrossOrigin | Record<string, CrossOrigin | undefined>
}

/** The props of the elements that TanStack's `HeadContent` returns. */
interface Asset {
  tag: string
  attrs?: Record<string, unknown>
  children?: string
}

/** Code, and what loads it, stays with the router, which has React wait for it. So does the nonce, which it reads back. */
function describesPage({ tag, attrs = {} }: Asset): boolean {
  if (tag === 'link') return !/stylesheet|preload|prefetch/i.test(String(attrs.rel))
  return tag === 'title' || (tag === 'meta' && attrs.property !== 'csp-nonce') || attrs.type === 'application/ld+json'
}

function toElement({ tag, attrs, children }: Asset): ReactElement {
  const { nonce, ...props } = attrs ?? {}
  return createElement(tag, tag === 'script' ? { ...props, dangerouslySetInnerHTML: { __html: children } } : { ...props, children })
}

/**
 * Stands in for TanStack's `HeadContent`. The title, metas, links and JSON-LD of the routes' `head` options become an
 * entry of the head, so a `useHead` in a route replaces them instead of adding a second title or description.
 * @example
 * <head><HeadContent /></head>
 */
export function HeadContent(props: HeadContentProps): ReactElement {
  // Called, not rendered: React would put the elements into the document itself.
  const assets = Children.toArray(RouterHeadContent(props).props.children) as ReactElement<Asset>[]
  const ours = assets.map(asset => asset.props).filter(describesPage).map(toElement)
  return createElement(Fragment, null, createElement(Head, null, ...ours), assets.filter(asset => !describesPage(asset.props)))
}

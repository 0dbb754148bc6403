import type { Fields } from './children'

/** The properties that take a bare number, in any letter case and without hyphens. */
const UNITLESS = /^(?:webkit|moz|ms)?(?:animationIterationCount|aspectRatio|borderImage(?:Outset|Slice|Width)|box(?:Flex|FlexGroup|OrdinalGroup)|columnCount|columns|flex(?:Grow|Shrink|Positive|Negative|Order)?|fontWeight|gridArea|grid(?:Row|Column)(?:Start|End|Span)?|lineClamp|lineHeight|(?:fill|flood|stop|stroke)?opacity|order|orphans|scale|stroke(?:Dasharray|Dashoffset|Miterlimit|Width)|tabSize|widows|zIndex|zoom)$/i

function toCss(name: string, value: unknown): unknown {
  if (value === true) return
  const isLength = typeof value === 'number' && value !== 0 && !name.startsWith('--') && !UNITLESS.test(name.replaceAll('-', ''))
  return isLength ? `${value}px` : value
}

/** An element's props with its `style` object read as React reads it, where a number is a length in pixels. */
export function withUnits(props: Fields): Fields {
  const { style } = props
  if (!style || typeof style !== 'object' || Symbol.iterator in style) return props
  return { ...props, style: Object.fromEntries(Object.entries(style).map(([name, value]) => [name, toCss(name, value)])) }
}

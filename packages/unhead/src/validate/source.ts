/** The file, line and column of the nearest caller that is not a library, where the stack reaches that far. */
export function findCaller(root?: string): string | undefined {
  const places = new Error().stack?.match(/(?<=\(|@|at )(?:[a-z-]+:[/\\]|\/).*:\d+:\d+(?=\)?$)/gim) ?? []
  // The first frame is this function's, which tells where this package lies when it is not in node_modules.
  const own = places[0]?.replace(/(?:\/(?:src\/validate|dist)\/[^/]*|:\d+:\d+)$/, '')
  const isOwn = (place: string): boolean => [`${own}/src/`, `${own}/dist/`, `${own}:`].some(start => place.startsWith(start))
  const place = places.find(place => !isOwn(place) && !place.includes('node_modules'))
  const start = root && place ? place.indexOf(root) : -1
  return start < 0 ? place : `./${place!.slice(start + root!.length).replace(/^\//, '')}`
}

export function load() {
  throw new Error('Broken')
}

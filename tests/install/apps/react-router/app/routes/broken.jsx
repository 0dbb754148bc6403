export function loader() {
  throw new Error('Broken')
}

export default () => null

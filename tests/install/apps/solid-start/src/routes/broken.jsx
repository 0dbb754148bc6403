export default function Broken() {
  throw new Error('Broken')
}

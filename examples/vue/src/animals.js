export const animals = {
  anemones: {
    title: 'Anemones, the flowers that hunt',
    summary: 'Sea anemones look like flowers and live like hunters. Find out where they settle, what they eat and how they wait out the low tide.',
  },
  crabs: {
    title: 'Shore crabs & hermit crabs',
    summary: 'Shore crabs grow their own armour and hermit crabs borrow theirs. Learn to tell them apart, and where each hides when the water leaves.',
  },
}

export const animals = [
  {
    slug: 'anemones',
    name: 'Anemones',
    title: 'Anemones, the flowers that hunt',
    description: 'Sea anemones look like flowers and live like hunters. Find out where they settle, what they eat and how they wait out the low tide.',
  },
  {
    slug: 'crabs',
    name: 'Crabs',
    title: 'Shore crabs & hermit crabs',
    description: 'Shore crabs grow their own armour and hermit crabs borrow theirs. Learn to tell them apart, and where each hides when the water leaves.',
  },
]

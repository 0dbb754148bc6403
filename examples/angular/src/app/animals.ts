export interface Animal {
  path: string
  title: string
  description: string
  theme: string
}

export const animals: Animal[] = [
  {
    path: 'anemones',
    title: 'Anemones, the flowers that hunt',
    description: 'Sea anemones look like flowers and live like hunters. Find out where they settle, what they eat and how they wait out the low tide.',
    theme: 'coral',
  },
  {
    path: 'crabs',
    title: 'Shore crabs & hermit crabs',
    description: 'Shore crabs grow their own armour & hermit crabs "borrow" theirs. Learn to tell them apart, and where each hides when the water leaves.',
    theme: 'kelp',
  },
]

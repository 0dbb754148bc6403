const animals = {
  '/anemones': {
    title: 'Anemones, the flowers that hunt',
    description: 'Sea anemones look like flowers and live like hunters. Find out where they settle, what they eat and how they wait out the low tide.',
  },
  '/crabs': {
    title: 'Shore crabs & hermit crabs',
    description: 'Shore crabs grow their own armour and hermit crabs borrow theirs. Learn to tell them apart, and where each hides when the water leaves.',
  },
}

export const isAnimal = path => Object.hasOwn(animals, path)
export const hasPage = path => path === '/' || isAnimal(path)

/** Answers a moment later, as a database would. */
export const fetchAnimal = path => new Promise(resolve => setTimeout(resolve, 10, animals[path]))

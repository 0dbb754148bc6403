// The site's content. The server and the browser both render from it.
const pages = {
  '/': {
    name: 'Home',
    title: 'A field guide to the rocky shore',
    description: 'Meet the animals that live between the tides, and learn when to look for them and how to leave their pools as you found them.',
    text: 'Twice a day the sea draws back and leaves small worlds behind. Arrive an hour before low water, tread on bare rock, and put every stone back the way it lay.',
    theme: { name: 'sea', color: '#0b6477' },
  },
  '/anemones': {
    name: 'Anemones',
    title: 'Anemones, the flowers that hunt',
    description: 'Sea anemones look like flowers and live like hunters. Find out where they settle, what they eat and how they wait out the low tide.',
    text: 'Out of water a beadlet anemone is a blob of red jelly. When the tide returns it opens a crown of stinging tentacles and waits for a shrimp to brush past.',
    theme: { name: 'coral', color: '#b23a48' },
    tags: ['Anemones', 'Cnidarians'],
  },
  '/crabs': {
    name: 'Crabs',
    title: 'Shore crabs & hermit crabs',
    description: 'Shore crabs grow their own armour and hermit crabs borrow theirs. Learn to tell them apart, and where each hides when the water leaves.',
    text: 'Lift a curtain of weed and something will run sideways. If a snail shell gets up and walks away instead, you have found a hermit crab in its second-hand home.',
    theme: { name: 'kelp', color: '#4d6a1f' },
    tags: ['Crabs', 'Crustaceans', 'Shells'],
  },
}

const notFound = {
  title: 'This page has gone out with the tide',
  description: 'There is no page at this address. Go back to the start of the guide to meet the animals of the rocky shore.',
  text: 'Try one of the links above.',
  theme: pages['/'].theme,
  missing: true,
}

export function findPage(path) {
  return Object.hasOwn(pages, path) ? { ...pages[path], path } : notFound
}

export function renderPage(page) {
  const links = Object.entries(pages)
    .map(([path, { name }]) => `<a href="${path}"${path === page.path ? ' aria-current="page"' : ''}>${name}</a>`)
  return `<nav><strong>Tidepool</strong>${links.join('')}</nav>
<main>
  <h1 tabindex="-1">${escapeText(page.title)}</h1>
  <p class="lead">${escapeText(page.description)}</p>
  <p>${escapeText(page.text)}</p>
</main>`
}

function escapeText(text) {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;')
}

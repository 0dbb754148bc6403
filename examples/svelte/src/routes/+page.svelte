<script>
  import { useSeoMeta } from '@unhead/svelte'

  let sightings = $state(0)
  useSeoMeta({
    title: () => sightings ? `${sightings} seen today` : 'A field guide to the rocky shore',
    description: 'Meet the animals that live between the tides, and learn when to look for them and how to leave their pools as you found them.',
  })
</script>

<h1>A field guide to the rocky shore</h1>
<p>Twice a day the sea draws back and leaves small worlds behind. Count what you find, and watch the title of this tab.</p>
<button onclick={() => sightings++}>I saw one</button>

/** What the panel knows of Vite's configuration. */
export interface DevServer {
  root: string
  base: string
}

/** Has the dev server open a place, such as `src/App.vue:4:1`, in the editor. */
export async function openInEditor({ root, base }: DevServer, place: string): Promise<void> {
  const path = `${base}__open-in-editor?file=${encodeURIComponent(`${root}/${place}`)}`
  // The page may come from a backend, and only its modules from Vite.
  await fetch(new URL(path, import.meta.url), { mode: 'no-cors' })
}

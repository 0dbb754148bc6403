import { expect, it } from 'vitest'

/** A component that shows a script's status as the title. Self-contained, because it is also sent to the browser. */
function widget({ useHead, useScript }, src, trigger, log = []) {
  return {
    setup() {
      const script = useScript(src, { trigger, use: () => window.sdk })
      script.onLoaded(sdk => log.push(sdk.name))
      useHead({ title: () => script.status.value ?? script.status })
    },
  }
}

/** `run` serves `/sdk.js`, which sets `window.sdk` and counts its runs in `window.runs`. */
export function scriptCases(run, server) {
  it('the status follows a reactive trigger, and a callback from the set-up is called once', async () => {
    expect(await run(`async (kit) => {
      const [isOpen, log] = [kit.cell(false), []]
      const { head } = await kit.mount({ ...(${widget})(kit, '/sdk.js', () => isOpen.get(), log), cells: [isOpen] })
      await kit.titled('awaitingLoad')
      await kit.idle()
      log.push(document.scripts.length)
      isOpen.set(true)
      await kit.titled('loaded')
      kit.useScript('/sdk.js', { head }).remove()
      await kit.titled('removed')
      await kit.idle()
      return [log, document.scripts.length]
    }`)).toEqual([[0, 'sdk'], 0])
  })

  it('callbacks and triggers leave with their component, and the script stays for the others', async () => {
    expect(await run(async ({ cell, idle, mount, until, useScript }) => {
      const [shown, isOpen, log] = [cell(true), cell(false), []]
      let kept, listening
      const leaving = {
        when: () => shown.get(),
        cells: [shown, isOpen],
        setup() {
          useScript('/sdk.js', { trigger: () => isOpen.get() }).onLoaded(() => log.push('left'))
          useScript('/sdk.js', { trigger: load => (listening = load, () => listening = false) })
        },
      }
      const { unmount } = await mount({ children: [leaving, { setup: () => (kept = useScript('/sdk.js', { trigger: 'manual' })).onLoaded(() => log.push('kept')) }] })
      await until(() => listening)
      shown.set(false)
      await until(() => !listening)
      isOpen.set(true)
      await idle()
      log.push(document.scripts.length)
      await kept.load()
      await unmount()
      await idle()
      return [log, kept.signal.aborted, kept.remove()]
    })).toEqual([[0, 'kept'], false, true])
  })

  it('a parent’s script runs before its child’s', async () => {
    expect(await run(async ({ mount, until, useScript }) => {
      const log = []
      const node = name => ({ setup: () => useScript({ src: `/sdk.js?${name}`, onload: () => log.push(name) }) })
      await mount({ ...node('parent'), children: [node('child')] })
      await until(() => log.length === 2)
      return log
    })).toEqual(['parent', 'child'])
  })

  it.each([['server', 'loading', 'script'], ['client', 'awaitingLoad', 'link']])('with the %s trigger, a script runs once through hydration', async (trigger, status, tag) => {
    const { html } = await server.render(widget(server, '/sdk.js', trigger), {})
    expect(html).toContain(`<title>${status}</title>`)
    expect(html.match(/<\w+(?=[^>]*"\/sdk\.js")/g)).toEqual([`<${tag}`])
    expect(await run(`async (kit, trigger) => {
      const log = []
      await kit.hydrate((${widget})(kit, '/sdk.js', trigger, log))
      await kit.titled('loaded')
      await kit.idle()
      return [log, window.runs, document.querySelectorAll('[src="/sdk.js"]').length]
    }`, { html, argument: trigger })).toEqual([['sdk'], 1, 1])
  })
}

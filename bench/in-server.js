import { GCProfiler, getHeapStatistics } from 'node:v8'
import { timeCalls } from './measure.js'
import { bundleRows, sidesOf } from './sides.js'

const REQUESTS = 2000

/** Bytes for one call: the growth of the heap, plus what was collected on the way. */
async function allocatedBy(work) {
  const profiler = new GCProfiler()
  profiler.start()
  const before = getHeapStatistics().used_heap_size
  await timeCalls(work, 0, REQUESTS)
  const grown = getHeapStatistics().used_heap_size - before
  const collected = profiler.stop().statistics.map(({ beforeGC, afterGC }) => beforeGC.heapStatistics.usedHeapSize - afterGC.heapStatistics.usedHeapSize)
  return collected.reduce((sum, bytes) => sum + bytes, grown) / REQUESTS
}

async function importRows(file, { name, folder }) {
  // The name gives each side a module of its own, so that V8 optimises the workload for one library at a time.
  const code = await bundleRows(file, folder, { platform: 'node', format: 'esm', banner: { js: `// ${name}` } })
  return (await import(`data:text/javascript,${encodeURIComponent(code)}`)).rows
}

async function createSide(file, index, side) {
  const row = (await importRows(file, side))[index]
  const work = await (row.others?.[side.other] ?? row.prepare)()
  return { name: side.name, page: work, time: (from, count) => timeCalls(work, from, count), allocated: () => row.allocations === false ? undefined : allocatedBy(work) }
}

/** Runs rows in this process. */
export function openServer() {
  return {
    load: async file => (await importRows(file, sidesOf()[0])).map(({ name, others = {} }, index) => ({
      name,
      createSides: () => Promise.all(sidesOf(Object.keys(others)).map(side => createSide(file, index, side))),
    })),
    close() {},
  }
}

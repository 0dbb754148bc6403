import type * as engine from './engine'

/** The chunk that holds the engine and the rest of this adapter. */
export type Engine = typeof engine

/** Loads that chunk. */
export const importEngine = (): Promise<Engine> => import('./engine')

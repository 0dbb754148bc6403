import { RUNTIME } from './runtime/code'

/** The script that applies streamed patches. Loading it is optional, since the first patch brings it along. */
export const streamingIifeCode: string = `(${RUNTIME})("__unhead__")`

/** The length of `streamingIifeCode`. */
export const streamingIifeSize: number = streamingIifeCode.length

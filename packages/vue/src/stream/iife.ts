export { streamingIifeCode, streamingIifeSize } from 'unhead/stream/iife'

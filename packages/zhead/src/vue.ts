import type { Box, MergeHead, ResolvableHead } from 'unhead/types'
import type { Ref } from 'vue'

interface RefBox extends Box { container: Readonly<Ref<this['content']>> }

/** A head in which any value may be a ref, a computed or a getter. `Extra` adds fields to its tags. */
export interface ReactiveHead<Extra extends MergeHead = MergeHead> extends ResolvableHead<RefBox, Extra> {}

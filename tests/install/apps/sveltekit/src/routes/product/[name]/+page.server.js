import { load as loadName } from '../../../../heads.js'

export const load = async ({ params }) => ({ name: await loadName(params.name) })

import { load as loadName } from '../../../../heads.js'

export const load = async ({ params }) => ({ name: loadName(params.name) })

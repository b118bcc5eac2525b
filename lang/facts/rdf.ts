import type {Scopes} from './types.ts'

export const terms: Scopes = {
  url: 'entity.name.type.iriref',
  function: 'constant.complex support.variable.PN_LOCAL'
}

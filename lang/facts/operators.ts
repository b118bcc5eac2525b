import type {Scopes} from './types.ts'

export const operators: Scopes = {
  'operator assignment': 'keyword.operator.assignment',
  'operator comparison': 'keyword.operator.comparison',
  'operator logical': 'keyword.operator.logical'
}

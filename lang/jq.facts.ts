import type {Facts} from './facts/types.ts'

export default {
  rareShebangs: 'jaq jqjq jqq query-json'
} satisfies Facts

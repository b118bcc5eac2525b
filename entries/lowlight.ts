export {all} from '../src/generated/lowlight-all.ts'
export {common} from '../src/generated/lowlight-common.ts'
export {
  type AutoOptions,
  createLowlight,
  type Lowlight,
  type LowlightOptions,
  type LowlightRoot,
  type Options
} from '../src/hosts/lowlight/create.ts'

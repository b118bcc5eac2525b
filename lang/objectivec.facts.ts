import {c} from './facts/c.ts'
import type {Facts, Scopes} from './facts/types.ts'

const scopes: Scopes = {
  ...c,
  parameter: 'variable.parameter.function',
  boolean: 'constant.language',
  'keyword self': 'variable.language',
  'class-name definition': 'entity.name.type',
  'class-name inherited': 'entity.other.inherited-class',
  'class-name predefined': 'support.class.cocoa',
  'function method': 'meta.function-call support.function.any-method',
  'function predefined': 'support.function.cocoa'
}

export default {
  vscode: {root: 'source.objc', suffix: 'objc', scopes},
  sharedEndings: ['h'],
  highlightJsAliases: {objectivec: ['mm', 'obj-c++', 'objective-c++']}
} satisfies Facts

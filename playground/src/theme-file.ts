import {type ParseError, parse, printParseErrorCode} from 'jsonc-parser'
import type {Theme} from '../../src/themes/types.ts'
import {fromVsCode} from '../../src/themes/vscode/from-vscode.ts'

/**
 * Reads a text that has a theme's keys as JSON with comments, as VS Code does.
 * Well-formed JSON of another shape gives nothing, and a malformed theme throws.
 */
export function readThemeFile(name: string, text: string): Theme | undefined {
  const errors: ParseError[] = []
  const json = parse(text, errors, {allowTrailingComma: true})
  try {
    // What the parser makes of broken JSON says nothing of what it was meant to be.
    if (errors.length > 0) throw new Error(describe(errors[0], text, json))
    return isTheme(json) ? fromVsCode(json) : undefined
  } catch (error) {
    throw new Error(`${name} is a malformed theme. ${(error as Error).message}.`)
  }
}

function isTheme(json: ReturnType<typeof parse>): boolean {
  const {tokenColors, semanticTokenColors, colors, settings} = json ?? {}
  const parts = [tokenColors, semanticTokenColors, colors?.['editor.background'], colors?.['editor.foreground']]
  return [...parts, settings?.[0]?.settings].some((part) => part !== undefined)
}

function describe({error, offset}: ParseError, text: string, json: unknown): string {
  const line = text.slice(0, offset).split('\n').length
  const code = printParseErrorCode(error)
  let fault = code.replace(/\B[A-Z]/g, ' $&').toLowerCase()
  if (typeof json === 'string' && text[offset] === ':') fault = 'the first “{” is missing'
  else if (code === 'InvalidSymbol' && /['‘“a-z]/i.test(text[offset]))
    fault = 'keys and strings need straight double quotes'
  return `Line ${line} is not JSON: ${fault}`
}

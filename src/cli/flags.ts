import {type ParseArgsConfig, parseArgs} from 'node:util'
import {unknownName} from '../terminal/nearest.ts'

/** `parseArgs`, with errors of one line that point to the command's help. */
export function parseFlags<Flags extends NonNullable<ParseArgsConfig['options']>>(
  command: string,
  flags: Flags,
  args: string[]
): ReturnType<typeof parseArgs<{options: Flags; allowPositionals: true}>> {
  const {tokens} = parseArgs({args, options: flags as ParseArgsConfig['options'], strict: false, tokens: true})
  const joined = [...args]
  for (const token of tokens) {
    if (token.kind !== 'option') continue
    const {name, rawName, index, value = '', inlineValue} = token
    if (!Object.hasOwn(flags, name)) {
      const known = Object.keys(flags).map((each) => `--${each}`)
      throw unknownName('option', args[index].split('=')[0], known, `see ${command} --help`)
    }
    // Node would take the value in `-r -10:` for an option. What is joined leaves a hole, so that indexes hold.
    if (inlineValue || !/^-\d/.test(value)) continue
    joined[index] += rawName.startsWith('--') ? `=${value}` : value
    delete joined[index + 1]
  }
  try {
    return parseArgs({args: joined.flat(), options: flags, allowPositionals: true})
  } catch (error) {
    // Node's first sentence names the fault; several lines of general advice follow it.
    throw new Error(`${(error as Error).message.split(/\.\s/)[0]}: see ${command} --help`, {cause: error})
  }
}

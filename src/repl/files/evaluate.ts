import {create as createDomain} from 'node:domain'
import {readFileSync} from 'node:fs'
import {relative} from 'node:path'
import {Script} from 'node:vm'
import {decodeOrRefuse} from '../../terminal/decode.ts'
import type {Session} from '../session.ts'
import {describeError, lineInStack} from './describe-error.ts'
import {inForeground} from './foreground.ts'
import {copyToPrompt, expose, readGlobal, runScript} from './globals.ts'
import {
  defineLive,
  exportedNames,
  forget,
  importModuleDynamically,
  link,
  moduleScope,
  prepareLoader
} from './modules.ts'
import {compact, type ParsedFile, type ParseError, parseFile} from './parse.ts'
import {type Binding, type Hooks, rewrite, scopeNames} from './rewrite.ts'
import {createNarrator, type Narrator} from './talk.ts'

/** One evaluation of one file. */
interface Run {
  session: Session
  file: string
  /** The line of the top-level statement that is running. */
  line: number | undefined
  /** False once the REPL has closed. */
  isOpen(): boolean
}

/** Evaluates a saved file. Whatever goes wrong, at once or later, is printed with its place. */
export function evaluateFile(session: Session, file: string, isOpen: () => boolean): void {
  const run: Run = {session, file, line: undefined, isOpen}
  const {settings} = session
  const name = relative(session.folder, file)
  let source = ''

  function report(error: unknown, line = lineInStack(error, file) ?? run.line): void {
    if (!isOpen()) return
    const place = line === undefined ? [file] : [`${file}:${line}`, session.paint(source.split('\n')[line - 1] ?? '')]
    session.print([...place, describeError(error, file)].join('\n'))
  }

  let parsed: ParsedFile
  try {
    source = decodeOrRefuse(readFileSync(file)).replace(/\r\n?/g, '\n')
    session.lastFile = file
    forget(file)
    parsed = parseFile(source, file)
  } catch (error) {
    const {loc, message} = error as ParseError
    report(loc ? new SyntaxError(message.replace(/ \(\d+:\d+\)$/, '')) : error, loc?.line)
    return
  }

  const listing = settings.compact ? compact(parsed) : source.trimEnd()
  const isListed = settings.highlight && !settings.talk
  session.print(session.paint(isListed ? `// ${name}\n${listing}` : `// ${name}`))

  // A domain follows the file's timers and promises, as the REPL's own does for what is typed.
  const domain = createDomain()
  domain.on('error', report)
  domain.run(() => execute(run, parsed).catch(report))
}

async function execute(run: Run, parsed: ParsedFile): Promise<void> {
  const {session, file} = run
  const {repl} = session
  const {context} = repl
  const {talk} = session.settings
  const {body, sourceType} = parsed.program
  const scope = moduleScope(file)
  let index = 0
  let bindings: Binding[] = []
  let shadowed: Binding[] = []
  let narrator: Narrator | undefined

  function enterStatement(): void {
    run.line = body[index]?.loc?.start.line
    if (index < body.length) narrator?.before(body[index])
  }

  const hooks: Hooks = {
    imports: Object.create(null),
    exports: scope.exports,
    group: (value) => value,
    begin(declared) {
      bindings = declared
      shadowed = bindings.filter((binding) => !expose(context, binding))
      const getters = new Map(bindings.map(([name, get]) => [name, get]))
      for (const [name, local] of body.flatMap(exportedNames))
        defineLive(hooks.exports, name, () => getters.get(local)?.())
      if (talk) narrator = createNarrator(session, parsed, bindings)
      enterStatement()
    },
    step() {
      narrator?.after(body[index], hooks.value)
      index++
      enterStatement()
    }
  }

  if (parsed.source.includes('import') || sourceType === 'module') await prepareLoader(file)
  for (const statement of sourceType === 'module' ? body : []) {
    run.line = statement.loc?.start.line
    await link(statement, file, hooks.imports, hooks.exports)
  }

  const {code, vars} = rewrite(parsed, talk)
  const script = new Script(code, {filename: file, lineOffset: -1, importModuleDynamically})
  const values = {...scope, __repl: hooks}
  const start = runScript(script, context)(...scopeNames.map((name) => values[name]))
  const initial = vars.map((name) =>
    Object.hasOwn(scope, name) ? Reflect.get(scope, name) : readGlobal(context, name)
  )
  const steps: AsyncGenerator = start.apply(sourceType === 'module' ? undefined : scope.exports, initial)

  try {
    let result: IteratorResult<unknown> = {value: undefined}
    while (!result.done) {
      if (!run.isOpen()) return
      result = await inForeground(repl, () => steps.next(result.value))
    }
  } finally {
    for (const binding of shadowed) {
      if (!copyToPrompt(context, binding)) session.print(`\`${binding[0]}\` cannot be replaced at the prompt`)
    }
  }
  if (bindings.some(([name]) => name === '$')) return
  const value = withValues(scope.module.exports, sourceType)
  Reflect.defineProperty(context, '$', {value, configurable: true, enumerable: true, writable: true})
}

/** An ES module's exports are getters, which would be printed as such. */
function withValues(exports: object, sourceType: string): object {
  if (sourceType !== 'module' || Object(exports) !== exports) return exports
  return Object.defineProperty(exports, Symbol.for('nodejs.util.inspect.custom'), {value: () => ({...exports})})
}

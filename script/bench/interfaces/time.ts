// Runs beside a job's program, in Node or in a page.
import type {Block} from '../blocks.ts'

/** For each list of inputs, the seconds that one takes, after as long a warm-up. */
export async function time(
  run: (code: string, language: string) => unknown,
  lists: Block[][],
  seconds: number
): Promise<number[]> {
  async function repeat(inputs: Block[]): Promise<number> {
    const start = performance.now()
    let calls = 0
    do {
      for (const {code, language} of inputs) {
        const result = run(code, language)
        if (result instanceof Promise) await result
        // A string may be pieces that are joined only once it is searched.
        else Object.assign(globalThis, {kept: typeof result === 'string' ? /^$/.test(result) : result})
      }
      calls += inputs.length
    } while (performance.now() - start < seconds * 1000)
    return (performance.now() - start) / 1000 / calls
  }

  const times: number[] = []
  for (const inputs of lists) {
    await repeat(inputs)
    times.push(await repeat(inputs))
  }
  return times
}

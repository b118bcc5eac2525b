import {type BuildOptions, build} from 'esbuild'
import {dist, write} from './files.ts'

/** Bundles code that imports modules of dist/. It is a copy, so it takes as little of the package as it can. */
export async function writeMinified(file: string, contents: string, options: BuildOptions): Promise<void> {
  const {outputFiles} = await build({
    stdin: {contents, resolveDir: dist},
    absWorkingDir: dist,
    bundle: true,
    format: 'esm',
    target: 'es2022',
    minify: true,
    logLevel: 'silent',
    ...options,
    write: false
  })
  write(file, outputFiles[0].text)
}

import {defineConfig} from 'vitest/config'

export default defineConfig({
  test: {
    // The limits only catch a hang: no test asserts on time, and a busy machine must not fail one.
    testTimeout: 60_000,
    hookTimeout: 180_000,
    // The default leaves one core idle, which on two cores doubles the time.
    maxWorkers: '100%',
    // Node loads this package itself, as it does for its users.
    server: {deps: {external: [/packages\/shiki\/dist/]}},
    projects: [
      {
        extends: true,
        test: {name: 'source', include: ['test/**/*.test.ts'], exclude: ['test/{browser,package,terminal}/**']}
      },
      {
        extends: true,
        test: {name: 'package', include: ['test/package/**/*.test.ts'], globalSetup: 'test/package/setup.ts'}
      }
    ]
  }
})

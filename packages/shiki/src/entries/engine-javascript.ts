export * from '@shikijs/engine-javascript'

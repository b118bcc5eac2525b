export * from '@shikijs/engine-oniguruma'

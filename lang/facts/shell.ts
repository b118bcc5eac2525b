export const continuation = 'constant.character.escape.line-continuation'

export * from '@shikijs/vscode-textmate'

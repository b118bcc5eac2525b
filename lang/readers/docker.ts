/** Whether tabs may stand before a heredoc's label, and the label without its quotes. */
export function readDockerHeredoc(operator: string, label: string): string[] {
  return [operator.endsWith('-') ? 'indented' : 'flush', label.replace(/["']/g, '')]
}

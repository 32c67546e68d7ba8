/** The service's words, in which backticks mark a command. */
export function Message({ text }: { text: string }) {
  return <>{text.split(/`([^`]+)`/).map((part, at) => (at % 2 ? <code key={part}>{part}</code> : part))}</>;
}

export interface Part {
  name: string;
  value: number;
  /** A colour of styles/tokens.css. */
  colour: string;
}

interface Props {
  parts: Part[];
  /** The value of a bar of full length. */
  max: number;
  format(value: number): string;
}

/** A bar of one part, or a stack of several. */
export function Bar({ parts, max, format }: Props) {
  const words = parts.map(({ name, value }) => `${name}: ${format(value)}`).join(', ');
  return (
    <span class="bar" role="img" aria-label={words} title={words}>
      {parts
        .filter(({ value }) => value > 0)
        .map(({ name, value, colour }) => (
          <span key={name} style={{ width: `${(100 * value) / max}%`, background: `var(--${colour})` }} />
        ))}
    </span>
  );
}

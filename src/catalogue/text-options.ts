// Flags and query parameters arrive as text. These read an option's type off its schema, and convert.
import { z } from 'zod';

export interface OptionShape {
  /** Of the value or, for a list, of each item. */
  type: 'number' | 'boolean' | 'text';
  isList: boolean;
  isRequired: boolean;
  choices?: string[];
  defaultValue?: unknown;
  description?: string;
}

const NUMBER = /^[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?$/i;
export const BOOLEANS = new Map([
  ['true', true],
  ['false', false],
]);

export function shapeOf(schema: z.core.$ZodType): OptionShape {
  const { description } = schema as z.ZodType;
  const around = (inner: z.core.$ZodType, outer: Partial<OptionShape>) => ({
    ...shapeOf(inner),
    ...outer,
    ...(description && { description }),
  });
  if (schema instanceof z.ZodOptional) return around(schema.unwrap(), { isRequired: false });
  if (schema instanceof z.ZodDefault) {
    return around(schema.unwrap(), { isRequired: false, defaultValue: schema.def.defaultValue });
  }
  if (schema instanceof z.ZodPipe) return around(schema.in, {});
  if (schema instanceof z.ZodArray) return around(schema.element, { isList: true });
  const type = schema instanceof z.ZodNumber ? 'number' : schema instanceof z.ZodBoolean ? 'boolean' : 'text';
  const choices = schema instanceof z.ZodEnum ? schema.options.map(String) : undefined;
  return { type, isList: false, isRequired: true, choices, description };
}

/**
 * Returns a function that types the values that the schema knows. A list may be repeated, or joined by commas.
 * What cannot be converted stays as it is, for the schema to refuse.
 */
export function textConverter(schema: z.ZodObject): (texts: object) => Record<string, unknown> {
  const shapes = new Map(Object.entries(schema.shape).map(([name, field]) => [name, shapeOf(field)]));
  return (texts) =>
    Object.fromEntries(
      Object.entries(texts).map(([name, text]) => {
        const shape = shapes.get(name);
        if (!shape?.isList) return [name, shape ? convert(text, shape) : text];
        const items = [text].flat().flatMap((list) => (list === '' ? [] : String(list).split(',')));
        return [name, items.map((item) => convert(item.trim(), shape))];
      }),
    );
}

function convert(text: unknown, { type }: OptionShape): unknown {
  if (typeof text !== 'string') return text;
  if (type === 'number') return NUMBER.test(text) ? Number(text) : text;
  return type === 'boolean' ? (BOOLEANS.get(text) ?? text) : text;
}

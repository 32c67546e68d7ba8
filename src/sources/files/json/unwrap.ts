// Client libraries save a network's payloads in their own spelling. This gives the payload back.
import { isPayload, objectAt, type Payload, stringOf } from '../../networks/payload.ts';

function mapped(value: unknown, convert: (object: Payload) => Payload): unknown {
  if (Array.isArray(value)) return value.map((item) => mapped(item, convert));
  if (!isPayload(value)) return value;
  return Object.fromEntries(
    Object.entries(convert(value)).map(([key, held]) => [key, mapped(held, convert)]),
  );
}

/** Bluesky's Python client writes `likeCount` as `like_count`. */
function inCamelCase(object: Payload): Payload {
  const camel = (key: string) => key.replace(/(?<=[a-z])_([a-z])/g, (_, letter) => letter.toUpperCase());
  return Object.fromEntries(Object.entries(object).map(([key, held]) => [camel(key), held]));
}

/** Mastodon.py keeps each object beside the name of its class. */
function withoutClass(object: Payload): Payload {
  return isPayload(object._mastopy_data) ? object._mastopy_data : object;
}

export function unwrapped(value: Payload): unknown {
  const { _mastopy_data: inner, py_type: type, post, thread, record, subject } = value;
  if (inner !== undefined) return mapped(inner, withoutClass);
  if (type === undefined && post === undefined && thread === undefined && record === undefined && !subject)
    return value;
  const view = objectAt(objectAt(thread).post ?? post ?? value);
  const isSnakeCase = 'created_at' in objectAt(view.record) && stringOf(view.uri)?.startsWith('at://');
  return type || objectAt(subject).py_type || isSnakeCase ? mapped(value, inCamelCase) : value;
}

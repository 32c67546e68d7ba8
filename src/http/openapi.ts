import { z } from 'zod';
import { shapeOf } from '../catalogue/text-options.ts';
import { VERSION } from '../runtime/version.ts';
import { type Endpoint, pathParameters } from './endpoint.ts';
import { healthSchema } from './health.ts';
import { problemSchema } from './problems.ts';

const PROBLEMS = {
  400: 'An option or the body is wrong',
  401: 'The token is missing or wrong',
  403: 'The Host or the Origin is refused, or a read-only caller tried to write',
  404: 'There is no such hashtag, user or post',
  409: 'The graph is of a newer schema version, or Neo4j refuses the request for good',
  413: 'The body is too large',
  415: 'The body is of another type',
  429: 'The caller is past its rate',
  503: 'The queue is full, the time is up, or the data cannot be reached',
};

/** OpenAPI 3.1, whose schemas are the JSON Schema that zod writes. */
export function openApiDocument(endpoints: Endpoint[]): object {
  const health = { description: 'The service is up', content: json(healthSchema, 'output') };
  const paths: Record<string, Record<string, object>> = {};
  for (const endpoint of endpoints) {
    const path = `/v1${endpoint.path}`;
    paths[path] = { ...paths[path], [endpoint.method]: operationOf(endpoint) };
  }
  paths['/health'] = {
    get: { summary: 'Check the service', tags: ['service'], security: [], responses: { 200: health } },
  };
  return {
    openapi: '3.1.0',
    info: {
      title: 'swaygraph',
      version: VERSION,
      description: 'Who and what moves a topic on social media.',
    },
    paths,
    security: [{}, { token: [] }],
    components: {
      securitySchemes: {
        token: {
          type: 'http',
          scheme: 'bearer',
          description: 'SWAYGRAPH_TOKEN or SWAYGRAPH_READ_TOKEN, when one is set',
        },
      },
      schemas: { Problem: schemaOf(problemSchema, 'output') },
    },
  };
}

function operationOf({
  method,
  path,
  summary,
  options,
  body,
  rawBody = [],
  reply,
  rawReply = [],
}: Endpoint): object {
  const inPath = pathParameters(path);
  const parameters = Object.entries(options.shape).map(([name, field]) => {
    const { isRequired, isList, description } = shapeOf(field);
    const place = inPath.includes(name)
      ? { in: 'path', required: true }
      : { in: 'query', required: isRequired };
    return {
      name,
      ...place,
      description,
      schema: schemaOf(field, 'input'),
      ...(isList && { explode: false }),
    };
  });
  const raw = (types: string[]) => Object.fromEntries(types.map((type) => [type, {}]));
  const problem = { 'application/problem+json': { schema: { $ref: '#/components/schemas/Problem' } } };
  const accepted = { ...(body && json(body, 'input')), ...raw(rawBody) };
  return {
    operationId: method + path.replace(/\W+(\w?)/g, (_, first) => first.toUpperCase()),
    summary,
    tags: [path.split('/')[1]],
    parameters,
    ...(Object.keys(accepted).length > 0 && { requestBody: { required: true, content: accepted } }),
    responses: {
      200: { description: summary, content: { ...(reply && json(reply, 'output')), ...raw(rawReply) } },
      ...Object.fromEntries(
        Object.entries(PROBLEMS).map(([status, description]) => [status, { description, content: problem }]),
      ),
    },
  };
}

function json(schema: z.ZodType, io: 'input' | 'output'): object {
  return { 'application/json': { schema: schemaOf(schema, io) } };
}

function schemaOf(schema: z.ZodType, io: 'input' | 'output'): object {
  const { $schema: _, ...described } = z.toJSONSchema(schema, { io, unrepresentable: 'any' });
  return described;
}

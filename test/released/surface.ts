// A build's commands and routes as plain statements, so that two builds can be compared.
import { join } from 'node:path';

export function lostFrom(released, current) {
  const kept = new Set(current);
  return released.filter((statement) => !kept.has(statement));
}

export async function commandSurface(folder) {
  const { createProgram } = await import(join(folder, 'dist/cli/program.js'));
  return createProgram().commands.flatMap((command) => statementsOfCommand(command, command.name()));
}

function statementsOfCommand(command, path) {
  return [
    path,
    ...command.registeredArguments.map((_, at) => `${path} takes argument ${at}`),
    ...[0, 1, 2]
      .filter((at) => !command.registeredArguments[at]?.required)
      .map((at) => `${path} needs no argument ${at}`),
    ...command.options.map(({ long, required }) => `${path} ${long} takes ${required ? 'a' : 'no'} value`),
    ...command.commands.flatMap((child) => statementsOfCommand(child, `${path} ${child.name()}`)),
  ];
}

export async function routeSurface(folder) {
  const { openApiDocument } = await import(join(folder, 'dist/http/openapi.js'));
  const { endpoints } = await import(join(folder, 'dist/http/endpoints/index.js'));
  return Object.entries(openApiDocument(endpoints).paths).flatMap(([path, operations]) =>
    Object.entries(operations).flatMap(([method, operation]) =>
      statementsOfOperation(operation).map((statement) => `${method} ${path} ${statement}`),
    ),
  );
}

function statementsOfOperation({ parameters = [], requestBody, responses }) {
  const ofContent = (content = {}, name) =>
    Object.entries(content).flatMap(([type, { schema }]) => [
      `${name} as ${type}`,
      ...fieldsOf(schema, name),
    ]);
  return [
    `needs ${parameters.filter((parameter) => parameter.required).map(({ name }) => name)}`,
    ...parameters.flatMap(({ name, schema }) => fieldsOf(schema, name)),
    ...ofContent(requestBody?.content, 'body'),
    ...ofContent(responses[200].content, 'reply'),
  ];
}

function fieldsOf(schema, path) {
  if (!schema) return [];
  return [
    ...[schema.type ?? []].flat().map((type) => `${path} is ${type}`),
    ...(schema.enum ?? []).map((choice) => `${path} may be ${choice}`),
    ...('default' in schema ? [`${path} defaults to ${JSON.stringify(schema.default)}`] : []),
    ...(schema.anyOf ?? schema.oneOf ?? []).flatMap((choice) => fieldsOf(choice, path)),
    ...fieldsOf(schema.items, `${path}[]`),
    ...Object.entries(schema.properties ?? {}).flatMap(([name, field]) => fieldsOf(field, `${path}.${name}`)),
  ];
}

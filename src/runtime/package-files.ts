import { fileURLToPath } from 'node:url';

/** The path of a file that ships with the package, such as `cypher/schema.cypher`. */
export function packageFile(path: string): string {
  return fileURLToPath(new URL(`../../${path}`, import.meta.url));
}

// Writes each file of cypher/templates/ out whole, into cypher/.
import { readdirSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { generatedFile } from '../src/engines/cypher/parts.ts';
import { packageFile } from '../src/runtime/package-files.ts';

for (const file of readdirSync(packageFile('cypher/templates'))) {
  writeFileSync(packageFile(`cypher/${file}`), generatedFile(basename(file, '.cypher')));
}

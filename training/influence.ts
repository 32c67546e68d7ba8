// Rebuilds models/influence.json: npx tsx training/influence.ts POSTS_FOLDER
import { writeFileSync } from 'node:fs';
import { FEATURES } from '../src/analyses/topics/learning/features.ts';
import { trainingTopicsOf, weightsFrom } from '../src/analyses/topics/learning/fit.ts';
import { usageOf } from '../src/analyses/topics/usage.ts';
import { corpusFromFiles } from '../src/dataset/files.ts';
import { packageFile } from '../src/runtime/package-files.ts';

const paths = process.argv.slice(2);
if (paths.length === 0) throw new Error('Name the files or folders of posts to learn from.');
const trainingTopics = trainingTopicsOf(usageOf(await corpusFromFiles(paths), {}));
const fitted = weightsFrom(trainingTopics);
if (!fitted) throw new Error(`Only ${trainingTopics.length} hashtags are busy enough to learn from.`);

const weights = Object.fromEntries(FEATURES.map((name, column) => [name, Number(fitted[column].toFixed(4))]));
const model = { version: 1, hashtags: trainingTopics.length, weights };
writeFileSync(packageFile('models/influence.json'), `${JSON.stringify(model, null, 2)}\n`);
console.log(model);

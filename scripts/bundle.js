// The command is a bundle: finding and compiling some 250 small modules would be most of a short command's time.
import { chmodSync } from 'node:fs';
import { build } from 'rolldown';

const BUNDLED = /^(?:[./]|[A-Z]:|dist\/|zod|commander)/;
const NOTICE =
  '// May hold parts of zod (© Colin McDonnell) and commander (© TJ Holowaychuk), both MIT-licensed.';

await build({
  input: { swaygraph: 'dist/cli/main.js' },
  platform: 'node',
  external: (id) => !BUNDLED.test(id),
  // Two folders down, as `packageFile` expects. A team's task is found by its function's name.
  output: { dir: 'dist/bin', cleanDir: true, keepNames: true, postBanner: NOTICE },
});
chmodSync('dist/bin/swaygraph.js', 0o755);

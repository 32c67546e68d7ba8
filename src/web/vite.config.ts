import { defineConfig } from 'vite';

export default defineConfig({
  build: {
    outDir: '../../dist/web',
    emptyOutDir: true,
    rolldownOptions: { checks: { pluginTimings: false } },
    // The bundle holds its libraries' code, so it must carry their notices.
    license: { fileName: 'licenses.md' },
  },
});

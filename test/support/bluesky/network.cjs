// Runs a PLC directory, a PDS and an AppView until the parent goes. Each message is answered once all is indexed.
const { createRequire } = require('node:module');

const { TestNetwork } = createRequire(`${process.cwd()}/`)('@atproto/dev-env');

process.on('disconnect', () => process.exit());
TestNetwork.create({ dbPostgresSchema: 'test', bsky: { maxThreadDepth: 3 } }).then((network) => {
  process.on('message', () => network.processAll(60_000).then(() => process.send('indexed')));
  process.send({ plc: network.plc.url, pds: network.pds.url, appView: network.bsky.url });
});

// Preloaded into Bluesky's servers, which would listen on every interface and look names up in the DNS.
const dns = require('node:dns');
const net = require('node:net');

const LOOPBACK = '127.0.0.1';
const { listen } = net.Server.prototype;
const { connect } = net.Socket.prototype;

net.Server.prototype.listen = function (first, ...rest) {
  const options = typeof first === 'object' ? first : { port: first };
  return listen.call(
    this,
    { ...options, host: LOOPBACK },
    ...rest.filter((arg) => typeof arg === 'function'),
  );
};

net.Socket.prototype.connect = function (...args) {
  const [first, second] = args.flat();
  const host = (typeof first === 'object' ? first.host : typeof second === 'string' && second) || 'localhost';
  if (host === 'localhost' || host === LOOPBACK) return connect.apply(this, args);
  process.nextTick(() => this.destroy(new Error(`${host} is not on loopback`)));
  return this;
};

const refuse = async (name) => Promise.reject(new Error(`${name} is not looked up`));
for (const resolver of [dns.promises, dns.promises.Resolver.prototype]) resolver.resolveTxt = refuse;
dns.promises.lookup = refuse;

// Given a host, listen() first looks it up, and the servers read their port in the same tick.
const { lookup } = dns;
dns.lookup = (host, options, done) =>
  host === LOOPBACK && options?.all
    ? done(null, [{ address: host, family: 4 }])
    : lookup(host, options, done);

import { once } from 'node:events';
import { createServer as createHttpServer } from 'node:http';
import { createServer as createHttpsServer } from 'node:https';
import { type AddressInfo, createServer as createTcpServer, type Socket } from 'node:net';
import { getRequestListener } from '@hono/node-server';
import { generate } from 'selfsigned';

/** Answers a request for a real address, or leaves it to the next handler. */
export type Handler = (request: Request) => Response | undefined | Promise<Response | undefined>;

export interface StandIn {
  port: number;
  /** For `UPSTREAM_URL`. `GROBID_URLS` can be this address plus `/grobid.test`. */
  url: string;
  /** The real address of every request so far. */
  requests: string[];
  /** Puts a handler ahead of the others, and returns the function that removes it. */
  use(handler: Handler): () => void;
  close(): Promise<void>;
}

const TLS_HANDSHAKE = 0x16;

/**
 * Stands in for the whole internet on one loopback port. It speaks HTTP and HTTPS there, so that a browser can have
 * every host mapped to it, and it reads `/HOST/PATH` at its own address as `https://HOST/PATH`.
 */
export async function startStandIn(initial: Handler[] = []): Promise<StandIn> {
  let handlers = initial;
  const requests: string[] = [];

  async function answer(incoming: Request): Promise<Response> {
    const address = incoming.url.startsWith(`${url}/`) ? `https://${incoming.url.slice(url.length + 1)}` : incoming.url;
    requests.push(address);
    const { method, headers, signal } = incoming;
    const body = ['GET', 'HEAD'].includes(method) ? undefined : await incoming.arrayBuffer();
    for (const handler of handlers) {
      const response = await handler(new Request(address, { method, headers, body, signal }));
      if (response) return response;
    }
    return new Response('Not found', { status: 404 });
  }

  const listener = getRequestListener(answer, { overrideGlobalObjects: false });
  const { private: key, cert } = await generate([{ name: 'commonName', value: 'stand-in' }], {
    keyType: 'ec',
    algorithm: 'sha256',
  });
  const [http, https] = [createHttpServer(listener), createHttpsServer({ key, cert }, listener)];
  const sockets = new Set<Socket>();
  const server = createTcpServer((socket) => {
    sockets.add(socket);
    socket.on('close', () => sockets.delete(socket)).on('error', () => socket.destroy());
    socket.once('data', (first: Buffer) => {
      socket.pause().unshift(first);
      (first[0] === TLS_HANDSHAKE ? https : http).emit('connection', socket);
      process.nextTick(() => socket.resume());
    });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address() as AddressInfo;
  const url = `http://127.0.0.1:${port}`;

  return {
    port,
    url,
    requests,
    use(handler) {
      handlers = [handler, ...handlers];
      return () => {
        handlers = handlers.filter((other) => other !== handler);
      };
    },
    async close() {
      for (const socket of sockets) socket.destroy();
      await once(server.close(), 'close');
    },
  };
}

import type { CDPSession, Page } from '@playwright/test';

export interface Memory {
  /** In bytes, after collecting garbage: the JavaScript heap with its array buffers. */
  page: number;
  workers: number;
  /** In bytes, what WebAssembly holds in the workers. */
  wasm: number;
  nodes: number;
  listeners: number;
}

type Send = CDPSession['send'];

async function heapBytes(send: Send): Promise<number> {
  await send('HeapProfiler.collectGarbage');
  const { usedSize, backingStorageSize } = await send('Runtime.getHeapUsage');
  return usedSize + backingStorageSize;
}

/** WebAssembly's memory lies outside the heap, so each worker is made to note its own as it loads. */
const NOTE_WASM = `
  globalThis.wasmMemories = [];
  for (const name of ['instantiate', 'instantiateStreaming']) {
    const instantiate = WebAssembly[name];
    WebAssembly[name] = async (...parts) => {
      const made = await instantiate(...parts);
      const memory = Object.values((made.instance ?? made).exports).find((part) => part instanceof WebAssembly.Memory);
      wasmMemories.push(new WeakRef(memory));
      return made;
    };
  }`;

/** Call it before the app loads. */
export async function watchWasm(page: Page): Promise<void> {
  await page.context().route('**/entry-*.js', async (route) => {
    const response = await route.fetch();
    await route.fulfill({ response, body: NOTE_WASM + (await response.text()) });
  });
}

async function wasmBytes(send: Send): Promise<number> {
  const expression =
    'wasmMemories.reduce((sum, memory) => sum + (memory.deref()?.buffer.byteLength ?? 0), 0)';
  return (await send('Runtime.evaluate', { expression })).result.value;
}

/** Playwright has no DevTools session for a worker, so its messages go through the page's. */
function sendToWorker(devtools: CDPSession, sessionId: string): Send {
  let nextId = 0;
  return (method, params) =>
    new Promise((resolve, reject) => {
      const id = nextId++;
      devtools.on('Target.receivedMessageFromTarget', (event) => {
        const reply = JSON.parse(event.message);
        if (event.sessionId !== sessionId || reply.id !== id) return;
        if (reply.error) reject(new Error(`${method}: ${reply.error.message}`));
        else resolve(reply.result);
      });
      const message = JSON.stringify({ id, method, params });
      devtools.send('Target.sendMessageToTarget', { sessionId, message }).catch(reject);
    });
}

export async function measureMemory(page: Page): Promise<Memory> {
  const devtools = await page.context().newCDPSession(page);
  const sessionIds: string[] = [];
  devtools.on('Target.attachedToTarget', ({ sessionId }) => sessionIds.push(sessionId));
  await devtools.send('Target.setAutoAttach', { autoAttach: true, waitForDebuggerOnStart: false });
  let [workers, wasm] = [0, 0];
  for (const send of sessionIds.map((sessionId) => sendToWorker(devtools, sessionId))) {
    workers += await heapBytes(send);
    wasm += await wasmBytes(send);
  }
  const pageBytes = await heapBytes(devtools.send.bind(devtools));
  const { nodes, jsEventListeners } = await devtools.send('Memory.getDOMCounters');
  await devtools.detach();
  return { page: pageBytes, workers, wasm, nodes, listeners: jsEventListeners };
}

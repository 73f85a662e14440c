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

async function wasmBytes(send: Send): Promise<number> {
  const prototype = await send('Runtime.evaluate', { expression: 'WebAssembly.Memory.prototype' });
  const { objects } = await send('Runtime.queryObjects', {
    prototypeObjectId: prototype.result.objectId ?? '',
  });
  const { result } = await send('Runtime.callFunctionOn', {
    objectId: objects.objectId,
    functionDeclaration:
      'function () { return this.reduce((sum, { buffer }) => sum + buffer.byteLength, 0) }',
  });
  return result.value;
}

/** Playwright has no DevTools session for a worker, so its messages go through the page's. */
function sendToWorker(devtools: CDPSession, sessionId: string): Send {
  let id = 0;
  return async (method, params) => {
    const reply = new Promise<string>((resolve) =>
      devtools.once('Target.receivedMessageFromTarget', ({ message }) => resolve(message)),
    );
    const message = JSON.stringify({ id: ++id, method, params });
    await devtools.send('Target.sendMessageToTarget', { sessionId, message });
    return JSON.parse(await reply).result;
  };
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
